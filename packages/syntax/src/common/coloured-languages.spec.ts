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

test.each([
    ['#!/usr/bin/env python3.11', 'python'],
    ['#!/bin/bash -e', 'shellscript'],
    ['#!/usr/bin/tclsh', 'tcl'],
    ['// <vector> -*- C++ -*-', 'cpp'],
    ['# python', undefined]
])('a file that starts with %j is %s', (line, id) => {
    expect(COLOURED_LANGUAGES.find(({ firstLine }) => firstLine && new RegExp(firstLine).test(line))?.id).toBe(id);
});
