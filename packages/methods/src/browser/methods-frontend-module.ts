import {
    bindTreeWindow,
    EcbCommandContribution,
    provide,
    StoredValueMerge,
    TagLooks,
    TagPredicate,
    TagRows
} from '@ecb/core/lib/browser';
import { MenuContribution, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { BUILT_IN_PREDICATES } from '../common/built-in-predicates';
import { METHODS_PREFERENCES } from '../common/methods-preferences';
import { AutoExpand } from './auto-expand';
import { CrossFileCommands } from './cross-file-commands';
import { DefinitionLooks } from './definition-looks';
import { FileFilters } from './file-filters';
import { FilterCommands } from './filter-commands';
import { FilterTests } from './filter-tests';
import { InheritedRows } from './inherited-rows';
import { LentTagRows } from './lent-tag-rows';
import { MethodsCommands } from './methods-commands';
import { GO_TO_METHODS, MethodsMenus } from './methods-menus';
import { MethodsSource } from './methods-source';
import { METHODS, MethodsSubject } from './methods-subject';
import { SubjectRows } from './subject-rows';
import { TagCommands } from './tag-commands';
import { TagJumps } from './tag-jumps';
import { TagSymbols } from './tag-symbols';
import '../../src/browser/style/tag-icons.css';

export default new ContainerModule(bind => {
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.methods.filters', depth: 2, itemKey: 0 });
    bind(PreferenceContribution).toConstantValue({ schema: METHODS_PREFERENCES });
    provide(bind, [MethodsSubject, SubjectRows, AutoExpand, FilterTests, InheritedRows, TagJumps]);
    provide(bind, [FileFilters, TagSymbols], FrontendApplicationContribution);
    provide(bind, [DefinitionLooks], TagLooks);
    provide(bind, [LentTagRows], TagRows);
    BUILT_IN_PREDICATES.forEach(predicate => bind(TagPredicate).toConstantValue(predicate));

    provide(bind, [TagCommands, MethodsCommands, CrossFileCommands, FilterCommands], EcbCommandContribution);
    provide(bind, [MethodsMenus], MenuContribution);
    bindTreeWindow(bind, { id: METHODS, name: 'Methods', goToCommand: GO_TO_METHODS, letter: 'm' }, MethodsSource);
});
