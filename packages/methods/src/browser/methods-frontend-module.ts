import { bindTreeWindow } from '@ecb/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { MethodsSource } from './methods-source';
import '../../src/browser/style/tag-icons.css';

export default new ContainerModule(bind => {
    bindTreeWindow(bind, { id: 'ecb-methods', name: 'Methods', goToCommand: 'ecb.goto.methods', letter: 'm' }, MethodsSource);
});
