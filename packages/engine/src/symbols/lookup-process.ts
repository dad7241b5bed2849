import { serve } from '@ecb/workers';
import { lookupMethods } from './lookups';

serve(lookupMethods());
