import { expect, test } from 'vitest';
import { conventionsOf } from '.';

test.each([
    ['java', 'Reads {@code List<T>} by {@link #read}.\n<p>\nIf a &lt; b.', 'Reads List<T> by read.\n\nIf a < b.'],
    ['csharp', '<summary>Gets a <see cref="Cart"/>.</summary>\n<param name="id">Its id.</param>', 'Gets a Cart.\nid: Its id.'],
    ['c', 'True if <b> is set.', 'True if <b> is set.']
])('%s: %j', (family, doc, prose) => expect(conventionsOf(family).docAsProse?.(doc) ?? doc).toBe(prose));
