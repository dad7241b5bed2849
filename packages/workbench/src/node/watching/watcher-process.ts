import { RpcProxyFactory } from '@theia/core/lib/common/messaging/proxy-factory';
import type { IPCEntryPoint } from '@theia/core/lib/node/messaging/ipc-protocol';
import type { FileSystemWatcherServiceClient } from '@theia/filesystem/lib/common/filesystem-watcher-protocol';
import { DeepWatcherService } from './deep-watcher-service';

/** Theia's backend starts this script in the process that watches files. */
const serve: IPCEntryPoint = channel => {
    const service = new DeepWatcherService({ verbose: process.argv.includes('--verbose') });
    const connection = new RpcProxyFactory<FileSystemWatcherServiceClient>(service);
    service.setClient(connection.createProxy());
    connection.listen(channel);
};

export default serve;
