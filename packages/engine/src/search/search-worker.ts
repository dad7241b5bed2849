import { serve } from '@ecb/workers';
import { searcherMethods } from './searcher';

serve(searcherMethods);
