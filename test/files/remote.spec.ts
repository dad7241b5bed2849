import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support/fixtures';
import { confirm, fromMenu, withEditor } from '../support/outline';
import { listen, startSshServer } from '../support/ssh-server';

test('a tree on another host is browsed, outlined, edited and saved', async ({ launch, tree, scratch }) => {
    const ssh = await startSshServer(path.join(scratch, 'ssh'));
    const silent = await listen(() => undefined);
    try {
        // With the usual number of rounds, each login would spend seconds on decrypting the key.
        execFileSync('ssh-keygen', ['-q', '-p', '-a', '1', '-P', 'open sesame', '-N', 'open sesame', '-f', ssh.lockedKey]);
        const file = tree.path('../far/net/socket.c');
        tree.write('../far/net/socket.c', 'int open_socket(void) { return 0; }\n');
        tree.write('../far/net/fixed.h', '');
        chmodSync(tree.path('../far/net/fixed.h'), 0o444);
        const sourcePaths = [
            `ssh://${ssh.authority}${scratch}/far`,
            { path: `ssh://me@127.0.0.1:${silent.port}/src`, alias: 'mute' }
        ];
        tree.write('.vscode/settings.json', JSON.stringify({ 'ecb.directories.sourcePaths': sourcePaths }));
        const settings = {
            'ecb.remote.keyFiles': [ssh.lockedKey],
            'ecb.remote.knownHostsFile': ssh.knownHostsFile,
            'ecb.remote.timeout': 1
        };
        const ide = await launch(undefined, { settings, env: { SSH_AUTH_SOCK: '' } });
        const far = ide.row('Directories', 'far');

        await test.step('a workspace that names a host connects to none', async () => {
            await ide.choose('Sources', 'README.md');
            await expect(ide.editArea.getByRole('document')).toBeFocused();
            await ide.keys('g d');
            await ide.expectFocusIn(ide.window('Directories'));
            await ide.press('End');
            await ide.expectMessage('Sources', /is not connected/);
            expect([ssh.connections(), silent.sockets.size]).toEqual([0, 0]);
        });

        await test.step('a silent host is greyed, blocks nothing, and is tried again', async () => {
            await ide.choose('Directories', 'mute', 'docs');
            await ide.expectRows('Sources', ['notes.unknown']);
            await expect(ide.row('Directories', 'mute')).toHaveAccessibleName(/unreachable/);
            await ide.expectNotification('it gave no answer in 1 second');
            await expect(ide.row('Directories', 'mute')).toHaveClass(/ecb-row-dimmed/);
            await fromMenu(ide, 'Directories', 'mute', 'Connect');
            await expect.poll(() => silent.sockets.size).toBe(2);
            await ide.configure({ 'ecb.remote.timeout': 30 });
        });

        await test.step('a changed key is refused, and an unknown one asked about', async () => {
            writeFileSync(ssh.knownHostsFile, ssh.knownHost(ssh.userKey));
            await far.click();
            await expect(far).toHaveAccessibleName(/key changed/);
            writeFileSync(ssh.knownHostsFile, '');
            await far.click();
            await expect(ide.dialog).toContainText('SHA256:');
            await ide.dialog.getByRole('button', { name: 'Connect' }).click();
            await ide.answer('open sesame');
            await ide.choose('Directories', 'net');
            expect(readFileSync(ssh.knownHostsFile, 'utf8')).toBe(ssh.knownHost());
        });

        await test.step('background checks wait to be switched on', async () => {
            await ide.choose('Sources', 'socket.c');
            await expect(ide.row('Methods', 'open_socket')).toBeVisible();
            await ide.expectRows('Sources', ['fixed.h', 'socket.c']);
            await ide.configure({ 'ecb.sources.checkReadOnly': 'all' });
            await ide.expectRows('Sources', ['fixed.h, read-only', 'socket.c']);
        });

        await test.step('an open file is read again at a visit', async () => {
            await ide.tab('README.md').click();
            writeFileSync(file, 'int changed_there;\n');
            await ide.tab('socket.c').click();
            await expect(ide.row('Methods', 'changed_there')).toBeVisible();
        });

        await test.step('a save that is cut off loses nothing', async () => {
            const before = readFileSync(file, 'utf8');
            const text = `int longer;\n${'/* filler */\n'.repeat(20_000)}`;
            await withEditor(
                ide,
                (editor, text) => void editor.executeEdits('', [{ range: editor.getModel().getFullModelRange(), text }]),
                text
            );
            await expect(ide.row('Methods', 'longer')).toBeVisible();
            ssh.cutAfter(100_000);
            await ide.execute('core.save');
            await ide.expectNotification('Cannot save socket.c: the connection');
            expect(readFileSync(file, 'utf8')).toBe(before);
            await expect(ide.tab('socket.c')).toHaveClass(/theia-mod-dirty/);
            await ide.execute('core.save');
            await expect(ide.tab('socket.c')).not.toHaveClass(/theia-mod-dirty/);
            expect(readFileSync(file, 'utf8')).toBe(text);
        });

        await test.step('the menus work there, and a reload keeps the connection', async () => {
            await fromMenu(ide, 'Sources', 'socket.c', 'New File...');
            await confirm(ide, 'new.c');
            await ide.expectSelected('Sources', 'new.c');
            await ide.reload();
            await ide.expectSelected('Sources', 'new.c');
            tree.write('../copy/net/new.c', '');
            await fromMenu(ide, 'Directories', 'far', 'Compare', 'Compare...');
            await ide.answer(tree.path('../copy'));
            await ide.expectRows('Differences', ['Only in far', 'net/fixed.h', 'net/socket.c']);
            await ide.expectMessage('Differences', /^This list can miss changes: a remote directory cannot be watched/);
            await ide.choose('Directories', 'net');
            await fromMenu(ide, 'Sources', 'fixed.h', 'Delete...');
            await confirm(ide);
            await ide.expectRows('Sources', ['new.c', 'socket.c']);
            await ide.expectRows('Differences', ['Only in far', 'net/socket.c']);
            tree.write('../far/net/new.c', 'int changed_there;');
            await ide.execute('ecb.compare.again');
            await expect(ide.row('Differences', 'net/new.c')).toBeVisible();
            await fromMenu(ide, 'Directories', 'far', 'Disconnect');
            await expect(far).toHaveAccessibleName(/disconnected/);
            await ide.expectMessage('Sources', /The connection .* has ended/);
        });
    } finally {
        silent.close();
        await ssh.stop();
    }
});
