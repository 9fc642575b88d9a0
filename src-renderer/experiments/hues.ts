export { TRAITS as ALGORITHM_STYLES } from '../../shared/algorithms.ts';
