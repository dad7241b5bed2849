import { ElectronSecurityToken } from '@theia/core/lib/electron-common/electron-token';
import { BackendApplicationContribution } from '@theia/core/lib/node';
import { ContainerModule } from '@theia/core/shared/inversify';

/** On the desktop, Electron's main process makes the token and gives it to its own windows, and Theia checks it. */
export default new ContainerModule(bind => {
    // Without a token, Theia would accept every request.
    if (!process.env[ElectronSecurityToken]) {
        throw new Error('This backend has no token. Start it through the desktop application.');
    }
    // Terminals and plugins inherit the environment, so the token is removed from it. Theia has read it before `onStart`.
    bind<BackendApplicationContribution>(BackendApplicationContribution).toConstantValue({
        onStart: () => void delete process.env[ElectronSecurityToken]
    });
});
