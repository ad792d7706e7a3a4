package org.knime.node.parameters.updates;

public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer state);

    interface PredicateInitializer {
        BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference);

        StringReference getString(Class<? extends ParameterReference<String>> reference);

        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);

        <T> ArrayReference getArray(Class<? extends ParameterReference<T[]>> reference);

        default EffectPredicate always() {
            throw new UnsupportedOperationException();
        }

        interface ArrayReference {
            EffectPredicate hasMultipleItems();

            EffectPredicate containsElementSatisfying(EffectPredicateProvider element);
        }

        interface BooleanReference {
            EffectPredicate isTrue();

            EffectPredicate isFalse();
        }

        interface StringReference {
            EffectPredicate matchesPattern(String pattern);
        }

        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... constants);
        }
    }
}
