import { languageById, outlineOf } from '@ecb/tags';

const COPIES = 150;
const PASSES = 3;

const SAMPLE = `#include <stdio.h>
#define LIMIT_N(a, b) ((a) < (b) ? (a) : (b))
#ifdef WIDE
typedef unsigned long size_N;
#endif
enum state_N { IDLE_N = 0, BUSY_N };
struct node_N {
\tstruct node_N *next; /* the one after it */
\tconst char *names[4];
\tint (*visit)(void *data);
};
static const struct node_N first_N = { .next = NULL };
extern void report_N(const char *format, ...);

/*
 * Counts the nodes.
 */
static int __init count_N(const struct node_N *node, u32 limit, bool *done)
{
\tint count = 0;
\t// A list may be cut short.
\tfor (; node && count < limit; node = node->next) {
\t\tif (node->names[0][0] == '#')
\t\t\treport_N("%d: {%s}\\n", count++, node->names[1]);
\t}
\treturn count;
}
`;

let warming: Promise<void> | undefined;

/**
 * Parses a sample before the user needs the parser. This loads tree-sitter, and lets Node optimize the reader of C, which is
 * JavaScript and several times slower until then. It does its work only once in each thread.
 */
export function warmUp(): Promise<void> {
    return (warming ??= parseSample());
}

async function parseSample(): Promise<void> {
    const text = Array.from({ length: COPIES }, (_, index) => SAMPLE.replaceAll('_N', `_${index}`)).join('');
    for (let pass = 0; pass < PASSES; pass++) {
        await outlineOf(text, languageById('c')!);
    }
}
