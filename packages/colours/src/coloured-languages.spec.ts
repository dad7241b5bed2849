import { LANGUAGES } from '@ecb/tags';
import { expect, test } from 'vitest';
import { COLOURED_LANGUAGES } from './coloured-languages';

test('no two languages claim one file name', () => {
    const files = COLOURED_LANGUAGES.flatMap(language => language.files);
    expect(files.filter((file, index) => files.indexOf(file) !== index)).toEqual([]);
});

test('the editor gives each file that has tags a language that has them', () => {
    const taggedIds = LANGUAGES.flatMap(language => [language.id, ...(language.aliases ?? [])]);
    for (const extension of LANGUAGES.flatMap(language => language.extensions)) {
        expect(taggedIds, extension).toContain(COLOURED_LANGUAGES.find(({ files }) => files.includes(`*${extension}`))?.id);
    }
});

test('the editor has each language that has tags, and knows it by the same whole names', () => {
    for (const { id, aliases = [], fileNames = [] } of LANGUAGES) {
        expect(COLOURED_LANGUAGES.map(language => language.id)).toEqual(expect.arrayContaining([id, ...aliases]));
        const files = COLOURED_LANGUAGES.find(language => language.id === id).files.map(file => file.toLowerCase());
        expect(files, id).toEqual(expect.arrayContaining(fileNames));
    }
});

test.each([
    ['#!/usr/bin/env python3.11', 'python'],
    ['#!/bin/bash -e', 'shellscript'],
    ['#!/usr/bin/tclsh', 'tcl'],
    ['// <vector> -*- C++ -*-', 'cpp'],
    ['# python', undefined]
])('a file that starts with %j is %s', (line, id) => {
    expect(COLOURED_LANGUAGES.find(({ firstLine }) => firstLine && new RegExp(firstLine).test(line))?.id).toBe(id);
});
