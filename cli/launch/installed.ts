// dist/bin/swiftc-ts, which finds the compiler beside itself.
import { join } from 'node:path';
import { launch } from './launch';

launch(join(__dirname, '../lib'));
