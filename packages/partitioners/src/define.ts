import {
  defineMethod,
  type GivenOptions,
  type MethodDefinition,
  type OptionDeclarations,
  type Partitioner,
} from '@clustercert/core';

/** Makes a partitioner from its options. Its type says what it needs, so that `partition` can be called directly. */
export interface PartitionerFactory<Needs extends Partitioner['needs'], Declared extends OptionDeclarations> {
  (options?: GivenOptions<Declared>): Extract<Partitioner, { needs: Needs }>;
  readonly definition: MethodDefinition<'partitioner'>;
}

/** `defineMethod`, keeping what the partitioner needs in the type. */
export function definePartitioner<
  const Needs extends Partitioner['needs'],
  const Declared extends OptionDeclarations,
>(
  definition: MethodDefinition<'partitioner', Declared> & { create(options: never): { needs: Needs } },
): PartitionerFactory<Needs, Declared> {
  return defineMethod(definition) as PartitionerFactory<Needs, Declared>;
}
