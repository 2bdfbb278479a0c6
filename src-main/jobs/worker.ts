import { serveTasks } from './serve-tasks.ts';
import { tasks } from './tasks/index.ts';

serveTasks(tasks);
