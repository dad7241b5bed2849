import { serve } from '@ecb/workers';
import { treeNames } from './tree-names';

serve({ treeNames });
