import { AccessSecret } from '@ecb/core/lib/node/access-secret';
import { BrowserConnectionTokenBackendContribution } from '@theia/core/lib/node/hosting/browser-connection-token';
import { ContainerModule } from '@theia/core/shared/inversify';
import { AccessGuard } from './access-guard';
import { AccessToken } from './access-token';
import { PreviousRun } from './previous-run';

/** Removes the token from the environment, which terminals and plugins inherit. */
function takeToken(): AccessToken {
    const { ECB_TOKEN: token, ECB_TOKEN_IS_RANDOM: isRandom } = process.env;
    delete process.env.ECB_TOKEN;
    delete process.env.ECB_TOKEN_IS_RANDOM;
    if (!token) {
        throw new Error('ECB_TOKEN is not set. Start the server with the ecb command.');
    }
    return new AccessToken(token, isRandom === 'true');
}

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bind(AccessToken).toConstantValue(takeToken());
    bind<AccessSecret>(AccessSecret).toService(AccessToken);
    bind(PreviousRun).toSelf().inSingletonScope();
    rebind(BrowserConnectionTokenBackendContribution).to(AccessGuard).inSingletonScope();
});
