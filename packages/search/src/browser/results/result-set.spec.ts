import { expect, test } from 'vitest';
import { ResultSet } from './result-set';

test('only a search that has finished says that there are no results', () => {
    const [finished, failed] = [new ResultSet('1', 'word'), new ResultSet('2', 'word')];
    finished.end();
    failed.fail('ripgrep was ended by SIGKILL.');
    expect(finished.summary).toContain('no results');
    expect(failed.summary).toBe('word: The search has failed: ripgrep was ended by SIGKILL.');
});
