import { expect, test } from 'vitest';
import { outlineOf } from '../../reading/parsed-source';
import { kotlin } from './kotlin';

test('the parser returns from a text on which its recovery would loop', async () => {
    const text = `{l=1
fun(:t
  \\     }

    private suspend fun \`se Unit) {}

    companion object {
        fun empty() = Invoice<Int>()
    }

    inner class Line
}

fun <T> List<T>.second(): T = this[1]
fun shop.Cart?.isEmpty() = true

fun interface Payable`;
    await expect(outlineOf(text, kotlin)).resolves.toMatchObject({ language: 'kotlin' });
});
