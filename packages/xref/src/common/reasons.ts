import type { Candidate, Reason } from '@ecb/index/lib/model/definition';

const WORDS: Record<Reason, string> = {
    local: 'in scope',
    enclosing: 'of the enclosing type',
    receiver: "of the receiver's type",
    file: 'in this file',
    import: 'included or imported',
    directory: 'by name, in this directory',
    name: 'by name'
};

/** Says why a candidate is offered. */
export function reasonText({ reason, prototype }: Candidate): string {
    return `${prototype ? 'prototype, ' : ''}${WORDS[reason]}`;
}
