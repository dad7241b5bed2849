import * as vscode from 'vscode';
import { acceleratingScroll } from './accelerating-scroll';
import { followTail } from './follow-tail';
import { lineLengths } from './line-lengths';
import { manCommands } from './man-commands';
import { manDocuments } from './man-documents';
import { toggleCase } from './toggle-case';

export function activate({ subscriptions }: vscode.ExtensionContext): void {
    subscriptions.push(
        ...[lineLengths, manDocuments, manCommands, toggleCase, acceleratingScroll, followTail].flatMap(start => start())
    );
}
