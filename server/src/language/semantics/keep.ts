export { KEEP_MARK } from '../../model/keep';
