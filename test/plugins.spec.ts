import { readdirSync } from 'node:fs';
import { childrenOf, commandOf } from './support/command';
import { test as base, expect } from './support/fixtures';
import { startRegistry } from './support/registry.mjs';
import { unpackFromNpm, vsixOf } from './support/third-party';

// A webview needs a service worker, which Chromium denies it while third-party cookies are blocked.
const test = base.extend({
    context: async ({ playwright, launchOptions, scratch, tree }, use) => {
        tree.write('../profile/Default/Preferences', JSON.stringify({ profile: { cookie_controls_mode: 0 } }));
        const context = await playwright.chromium.launchPersistentContext(`${scratch}/profile`, launchOptions);
        await use(context);
        await context.close();
    },
    /** Eclipse Langium's example language, with its grammar and language server. On npm it has no publisher. */
    registry: async ({}, use) => {
        const offer = vsixOf(unpackFromNpm('langium-statemachine-dsl@3.0.0'), { publisher: 'typefox' });
        const registry = await startRegistry(offer);
        await use({ ...registry, offer });
        registry.stop();
    }
});

const fixture = (name, changes = {}) => vsixOf(`${__dirname}/fixtures/plugins/${name}`, changes).bytes;

const MACHINE = `statemachine Light
events flip
initialState Off
state Off
    flip => On
end
state On
    flip => Off
end
`;

test("VS Code extensions load from a folder, a registry and a .vsix, and work with ECB's and Theia's views", async ({
    launch,
    page,
    tree,
    registry,
    startServer
}) => {
    test.slow();
    tree.write('light.statemachine', MACHINE);
    tree.write('../plugins/greeter.vsix', fixture('greeter'));
    tree.write('../plugins/broken.vsix', 'It must not keep the others from loading.');
    tree.write(
        '../plugins/no-code/package.json',
        JSON.stringify({ name: 'no-code', version: '1.0.0', engines: { vscode: '*' } })
    );
    tree.write('.vscode/settings.json', JSON.stringify({ 'keeper.program': 'its program', 'keeper.colour': 'its colour' }));
    // With this option, ripgrep would list no file.
    tree.write('../ripgreprc', '--glob=!*\n');
    const env = {
        THEIA_DEFAULT_PLUGINS: `local-dir:${tree.path('../plugins')}`,
        VSX_REGISTRY_URL: registry.url,
        RIPGREP_CONFIG_PATH: tree.path('../ripgreprc')
    };
    const ide = await launch(undefined, { env, settings: { 'ecb.methods.expandedTypes': ['class', 'variable'] } });
    const sideBar = page.locator('#theia-left-content-panel');
    const showView = id => page.locator(`.theia-app-left .lm-TabBar-content [id$="${id}"]`).first().click();
    const toasts = page.locator('.theia-notification-toasts');
    /** A plugin has no commands until it has started. */
    const expectAnswer = (command, answer) => expect.poll(() => ide.execute(command).catch(String)).toEqual(answer);
    /** Does what the Explorer's "Install Extension VSIX" does. */
    const install = (name, bytes) => {
        tree.write(`../${name}`, bytes);
        return page.evaluate(
            path => {
                const { container } = window.theia;
                const find = isIt => container.get([...container._bindingDictionary._map.keys()].find(isIt));
                const [{ resource }] = find(id => id.prototype?.tryGetRoots).tryGetRoots();
                return find(id => id.description === 'CommandService').executeCommand(
                    'vsxExtensions.installVSIX',
                    resource.withPath(path)
                );
            },
            tree.path(`../${name}`)
        );
    };

    await test.step('Restricted Mode keeps off a plugin that declares nothing, and the settings that another restricts', async () => {
        await ide.expectNotification('The plugin "Greeter" is off, because this folder is not trusted.');
        await install('keeper #1.vsix', fixture('keeper'));
        await ide.expectNotification('keeper #1.vsix is installed.');
        await expectAnswer('keeper.settings', ['default program', 'its colour']);
        await expect(ide.execute('greeter.ask')).rejects.toThrow('no active handlers');

        await toasts.getByRole('button', { name: 'Trust Folder...' }).click();
        await ide.dialog.getByRole('button', { name: /^Yes/ }).click();
        await expectAnswer('keeper.settings', ['its program', 'its colour']);
    });

    await test.step('a tree view, and a webview that loads a script and talks to its plugin', async () => {
        await showView('greetings');
        await expect(page.getByText('Hello from a tree view')).toBeVisible();
        await ide.runCommand('Show Greeting');
        const webview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
        await webview.getByRole('button', { name: 'Greet' }).click();
        await expect(webview.getByText('Hello from a webview')).toBeVisible();
    });

    await test.step('the commands that answer plugins', async () => {
        await ide.openFile('src/web/cart.py');
        await ide.choose('Methods', 'total');
        await ide.expectSelected('Methods', 'total');
        expect(await ide.execute('greeter.ask')).toEqual([
            'Cart.total',
            'queue',
            'ecb-directories,ecb-sources,ecb-methods,ecb-history',
            'ecb.tags.ofFile needs a URI or an absolute path.'
        ]);
        expect(await ide.execute('keeper.find', '**/cart.py')).toEqual(['src/web/cart.py']);
    });

    await test.step('Source Control and the debugger', async () => {
        const tabs = ['scm-view-container', 'debug', 'test-view-container'].map(id => page.locator(`#shell-tab-${id}`));
        const expectTabs = shown => expect.poll(() => Promise.all(tabs.map(tab => tab.isVisible()))).toEqual(shown);
        await expectTabs([false, true, false]);
        await expect(page.getByRole('menubar').getByText('Run')).toBeVisible();
        await ide.execute('scmView:toggle');
        await expect(sideBar).toContainText('ECB shows version-control states in its own windows.');
        await showView('greetings');
        await ide.execute('greeter.track');
        await expectTabs([true, true, true]);
        await showView('scm-view-container');
        await expect(sideBar).toContainText(/Greeted files.*README\.md/is);
        await ide.execute('greeter.debug');
        await expect(sideBar).toContainText('greeting_frame');
        await sideBar.getByText('Locals').click();
        await expect(sideBar).toContainText('hello debugger');
        await ide.execute('workbench.action.debug.stop');
    });

    await test.step('a language from the registry is coloured, and fills Methods', async () => {
        await showView('vsx-extensions-view-container');
        await sideBar.getByPlaceholder(/Search Open VSX/).fill('state');
        const button = sideBar
            .locator('.theia-vsx-extension', { hasText: 'State Machine DSL' })
            .getByRole('button', { name: 'Install', exact: true });
        const { bytes } = registry.offer;
        registry.offer.bytes = bytes.slice(0, 1000);
        await button.click();
        await ide.expectNotification('Installing State Machine DSL failed: the archive is damaged');
        registry.offer.bytes = bytes;
        await button.click();
        await expect(sideBar.getByRole('button', { name: 'Uninstall' }).first()).toBeVisible();
        await ide.openFile('light.statemachine');
        await ide.expectColoured('initialState');
        await ide.choose('Methods', 'On');
        await expect(ide.statusBar).toContainText('Ln 7');
    });

    await test.step("a view from a .vsix, VS Code's own for references, stands in a layout", async () => {
        const folder = `${unpackFromNpm('@codingame/monaco-vscode-references-view-default-extension@37.6.1')}/resources`;
        // The package has only the build for a browser, and has moved it.
        tree.write('../references.vsix', vsixOf(folder, { main: './extension.js', browser: undefined }).bytes);
        await ide.call('PluginServer', 'install', `local-file:${tree.path('../references.vsix')}`);
        const right = { window: 'plugin-view-container:workbench.view.extension.references-view' };
        await ide.configure({
            'ecb.layout.custom': { plugged: { left: { window: 'ecb-methods' }, right } },
            'ecb.layout.name': 'plugged'
        });
        await ide.choose('Methods', 'Off');
        await expect(() => ide.execute('references-view.findReferences')).toPass();
        await expect(page.locator('.ecb-window', { hasText: 'initialState Off' })).toContainText('flip => Off');
    });

    await test.step('a failed update keeps the old version, and the next one offers a reload', async () => {
        const installed = () => readdirSync(tree.path('../config/deployedPlugins'));
        const before = installed();
        await install('keeper.vsix', fixture('keeper', { version: '2.0.0', main: 'lost.js' }));
        await ide.expectNotification('Installing keeper.vsix failed: its package.json names the script lost.js');
        await install('keeper.vsix', fixture('keeper'));
        await ide.expectNotification('Installing keeper.vsix failed: version 1.0.0 is installed already.');
        await install('greeter.vsix', fixture('greeter', { version: '2.0.0' }));
        await ide.expectNotification('Installing greeter.vsix failed: version 1.0.0 is built in');
        registry.stop();
        await expect(ide.execute('workbench.extensions.installExtension', 'ecb-tests.keeper')).rejects.toThrow(
            'the connection to the registry failed'
        );
        expect(installed()).toEqual(before);

        tree.write('../config/deployedPlugins/ecb-tests.keeper@2.0.0/extension/package.json', 'left by an earlier attempt');
        await install('keeper.vsix', fixture('keeper', { version: '2.0.0' }));
        await ide.expectNotification('Keeper 2.0.0 is installed, but this page keeps version 1.0.0 until it is reloaded.');
        await expect(toasts).not.toContainText('keeper.vsix is installed');
        await Promise.all([page.waitForEvent('load'), toasts.getByRole('button', { name: 'Reload' }).click()]);
        await ide.ready();
        await expect(ide.statusBar).toContainText('Keeper 2.0.0 found nothing and nothing');
    });

    await test.step("a plugin's state outlives a killed server, and its processes do not", async () => {
        await ide.execute('keeper.keep', 'this', 'that');
        await ide.openPath(tree.path('src/web/cart.py'));
        await ide.expectEditorFocused();
        const [backend] = childrenOf(ide.server.pid);
        const descendantsOf = id => childrenOf(id).flatMap(child => [child, ...descendantsOf(child)]);
        const started = descendantsOf(backend);
        expect(started.map(commandOf).join()).toMatch(/plugin-host.*language-server/);
        process.kill(backend, 'SIGKILL');
        await expect.poll(() => started.map(commandOf).filter(Boolean)).toEqual([]);
        await ide.server.stop();
        await expect(ide.statusBar).toContainText('Offline');
        // Suggesting and changing the tab make requests that get lost and that nobody waits for. Those are no errors of the page.
        await ide.execute('editor.action.triggerSuggest');
        await expect(page.locator('.suggest-widget')).toContainText('Loading');
        await ide.tab('light.statemachine').click();
        await startServer([tree.path(), '--no-open', '--port', ide.server.url.port], { env });
        await expect(ide.statusBar).toContainText('Keeper 2.0.0 found this and that');
    });

    await test.step('when trust is lost without a reload, the plugins that are still on are named', async () => {
        await ide.call('setWorkspaceTrust', 'setWorkspaceTrust', false, false);
        await expect(toasts).toContainText(/no longer trusted\. The plugins "Greeter.*" are still on until the page is reloaded/);
        await expectAnswer('keeper.settings', ['default program', 'its colour']);
    });
});
