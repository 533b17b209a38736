/** What `#sourceLocation` makes of positions, for messages and for `#file` and `#line`. */
import { compilation, perCompilation } from './compilation';
import type { Location } from './source';

export interface PresumedPosition {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** What the line after a directive is to be called; nothing, to go back to the truth. */
export type Renumbering = { readonly path: string; readonly line: number } | undefined;

const directives = perCompilation((): { end: Location; renumbering: Renumbering }[] => []);

/** Records a directive that ends at `end`. Those of one file must come in order. */
export function addLineDirective(end: Location, renumbering: Renumbering): void {
  directives().push({ end, renumbering });
}

export function presumedPosition(location: Location): PresumedPosition | undefined {
  const { sources } = compilation();
  const position = sources.position(location);
  if (!position) return undefined;
  const { buffer, line, column } = position;
  const directive = directives().findLast(({ end }) => end >= buffer.start && end <= location);
  if (!directive?.renumbering) return { path: buffer.path, line, column };
  const distance = line - (sources.position(directive.end)?.line ?? line) - 1;
  return { path: directive.renumbering.path, line: directive.renumbering.line + distance, column };
}
