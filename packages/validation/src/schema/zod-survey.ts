import { either, fresh, type Layout } from '../snapshot/layout.js';
import { madeOf, OPAQUE, type Survey } from './survey.js';
import type { Zod4Schema, ZodCheck, ZodDefinition } from './zod-schema.js';

// Lists of what is known to be harmless: whatever a later zod adds is taken for the worst.
const PRIMITIVE_TYPES =
  /^(string|number|boolean|bigint|symbol|null|undefined|void|never|nan|enum|literal|template_literal)$/;
const BUILT_IN_CHECKS =
  /^((less|greater)_than|multiple_of|\w+_format|(min|max)_(size|length)|(size|length)_equals|mime_type|describe|meta)$/;

/** Getters can make up new schemas without end. This also keeps a layout within the limit on nesting. */
const MAX_SCHEMAS = 1000;

const PRIMITIVE = madeOf('primitive', []);
const PASS_THROUGH: Survey = { ...PRIMITIVE, layout: 'foreign', keepsInput: true };

type Visit = (schema: Zod4Schema) => Survey;

/** Reads a zod 4 schema to learn which objects of its output zod has just made, and what can happen to its input. */
export function surveyZod(root: Zod4Schema): Survey {
  const surveys = new Map<Zod4Schema, Survey | 'under way'>();
  let recursive = false;

  function visit(schema: Zod4Schema): Survey {
    const { def } = schema._zod;
    if (PRIMITIVE_TYPES.test(def.type)) return withChecks(PRIMITIVE, def);
    const known = surveys.get(schema);
    if (typeof known === 'object') return known;
    if (known || def.type === 'lazy' || surveys.size >= MAX_SCHEMAS) {
      recursive = true;
      return OPAQUE;
    }
    surveys.set(schema, 'under way');
    const survey = withChecks(surveyType(def, visit), def);
    surveys.set(schema, survey);
    return survey;
  }

  const survey = visit(root);
  // The output can then refer back to its own top, and only a copy of the whole keeps such a circle.
  return recursive ? { ...OPAQUE, awaits: survey.awaits } : survey;
}

function surveyType(def: ZodDefinition, visit: Visit): Survey {
  switch (def.type) {
    case 'any':
    case 'unknown':
    case 'date':
    case 'file':
      return PASS_THROUGH;
    case 'optional':
    case 'nullable':
    case 'nonoptional':
    case 'prefault':
      return visit(def.innerType);
    case 'default':
      return madeOf('foreign', [visit(def.innerType)]);
    case 'readonly':
      // zod freezes what the inner schema ends with. For a value of the wrong type, that is the input itself.
      return { ...visit(def.innerType), layout: 'foreign', touchesInput: true };
    case 'catch':
      // The fallback's callback is shown the refused input.
      return { ...madeOf('foreign', [visit(def.innerType), PASS_THROUGH]), touchesInput: true };
    case 'object':
      return surveyObject(def, visit);
    case 'array':
      return collectionOf([visit(def.element)]);
    case 'tuple':
      return collectionOf([...def.items, ...(def.rest ? [def.rest] : [])].map(visit));
    case 'record':
      return collectionOf([visit(def.keyType), visit(def.valueType), def.mode === 'loose' ? PASS_THROUGH : PRIMITIVE]);
    case 'map':
      return madeOf('foreign', [visit(def.keyType), visit(def.valueType)]);
    case 'set':
      return madeOf('foreign', [visit(def.valueType)]);
    case 'intersection':
      return madeOf('foreign', [visit(def.left), visit(def.right)]);
    case 'union': {
      const options = def.options.map(visit);
      return madeOf(layoutOfAny(options), options);
    }
    case 'pipe': {
      const first = visit(def.in);
      return pipe(def.transform ? pipe(first, callback(def.transform)) : first, visit(def.out));
    }
    case 'transform':
      return callback(def.transform);
    case 'custom':
      return callback(def.fn);
    case 'promise':
      return { ...OPAQUE, awaits: true };
    default:
      return OPAQUE;
  }
}

function surveyObject({ shape, catchall }: ZodDefinition, visit: Visit): Survey {
  const fields = Reflect.ownKeys(shape).map((key) => ({ key, ...visit(shape[key] as Zod4Schema) }));
  const rest = catchall ? visit(catchall) : PRIMITIVE;
  // zod leaves that key out, and reading it from the output would give Object.prototype.
  const layout = Object.hasOwn(shape, '__proto__') ? 'foreign' : fresh(fields, rest.layout);
  return madeOf(layout, [...fields, rest]);
}

function collectionOf(members: readonly Survey[]): Survey {
  return madeOf(fresh([], layoutOfAny(members)), members);
}

function layoutOfAny(surveys: readonly Survey[]): Layout {
  return surveys.map((survey) => survey.layout).reduce(either, 'primitive');
}

function pipe(first: Survey, second: Survey): Survey {
  return {
    ...madeOf(second.layout, [first, second]),
    keepsInput: first.keepsInput && second.keepsInput,
    touchesInput: first.touchesInput || (first.keepsInput && second.touchesInput),
  };
}

/** The user's function can keep or change what it is given, and can return anybody's object. */
function callback(fn: unknown): Survey {
  return { ...OPAQUE, awaits: Object.prototype.toString.call(fn) === '[object AsyncFunction]' };
}

function withChecks(survey: Survey, { checks = [] }: ZodDefinition): Survey {
  return checks.map((check) => check._zod.def).reduce(withCheck, survey);
}

function withCheck(survey: Survey, { check, fn, when }: ZodCheck): Survey {
  if (BUILT_IN_CHECKS.test(check)) return survey;
  // With `when`, a check also runs on input that the schema has refused.
  return pipe(when ? { ...survey, keepsInput: true } : survey, callback(fn));
}
