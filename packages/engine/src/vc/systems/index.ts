import { VcSystem } from '../vc-system';
import { bazaar } from './bazaar';
import { cvs } from './cvs';
import { git } from './git';
import { mercurial } from './mercurial';
import { monotone } from './monotone';
import { rcs } from './rcs';
import { sccs } from './sccs';
import { subversion } from './subversion';

/** A tree that has moved to a newer system often keeps the old one's directories, so the newer ones come first. */
export const BUILT_IN_SYSTEMS: readonly VcSystem[] = [git, mercurial, subversion, bazaar, monotone, cvs, rcs, sccs];
