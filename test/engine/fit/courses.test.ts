import { describe, expect, it } from 'vitest';
import { fitModel } from '../../../engine/index.ts';
import { COURSES, hasCourses, loadCourse } from '../../courses.ts';
import { expectNeverFalls } from '../support.ts';

if (!hasCourses) console.warn('Skipped: fits of the public courses, as ../shared/data is absent.');

describe.skipIf(!hasCourses).each(Object.keys(COURSES))('the %s course', (name) => {
  it.each([1, 2, 3, 4, 5, 6])('converges with %d states', { timeout: 600_000 }, async (latent) => {
    const fit = fitModel((await loadCourse(name)).course, { latent });
    expect(fit.converged).toBe(true);
    expectNeverFalls(fit.trace);
  });
});
