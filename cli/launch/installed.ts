// dist/bin/swiftc-ts, which finds the compiler beside itself.
import { join } from 'node:path';
import { launch } from './launch';

/** Undoes what the first line of the command did; see scripts/build/compiler.ts. */
function restoreEnvironment(): void {
  const { env } = process;
  if (env.SWIFTC_TS_CERTIFICATES === undefined) return;
  if (env.SWIFTC_TS_CERTIFICATES === '') delete env.NODE_EXTRA_CA_CERTS;
  else env.NODE_EXTRA_CA_CERTS = env.SWIFTC_TS_CERTIFICATES;
  delete env.SWIFTC_TS_CERTIFICATES;
}

restoreEnvironment();
launch(join(__dirname, '../lib'));
