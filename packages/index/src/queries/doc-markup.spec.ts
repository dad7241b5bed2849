import { expect, test } from 'vitest';
import { withoutMarkup } from './doc-markup';

test.each([
    ['java', 'Reads {@code List<T>} by {@link #read}.\n<p>\nIf a &lt; b.', 'Reads List<T> by read.\n\nIf a < b.'],
    ['csharp', '<summary>Gets a <see cref="Cart"/>.</summary>\n<param name="id">Its id.</param>', 'Gets a Cart.\nid: Its id.'],
    ['c', 'True if <b> is set.', 'True if <b> is set.']
])('%s: %j', (family, doc, prose) => expect(withoutMarkup(doc, family)).toBe(prose));
