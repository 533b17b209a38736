/** Checks of written types that wait until all declarations are known. */
import { perCompilation } from '../../basic/compilation';

const postponed = perCompilation<(() => void)[]>(() => []);

export function postpone(check: () => void): void {
  postponed().push(check);
}

export function runPostponedChecks(): void {
  const pending = postponed();
  // A check may resolve more declarations, whose checks the loop then reaches too.
  for (const check of pending) check();
  pending.length = 0;
}
