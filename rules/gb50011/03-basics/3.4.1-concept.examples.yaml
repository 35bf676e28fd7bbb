format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 3.4.1 no height is given
    expect: {3.4.1/storeys: needs-data building.height, 3.4.1/scope: none, 3.4.1: manual no-caution, H_low: 1 m, H_high: 17.5 m, kinds_irregular: 0, 3.4.3/shape: manual no-caution}
  - name: 3.4.1 the storeys reach the roof
    given: {height: 17.5}
    expect: {3.4.1/storeys: none, H_low: 17.5 m, H_high: 17.5 m, storeys_missing: false, storeys_up: 4}
  - name: 3.4.1 the storeys fall short
    given: {height: 17.6}
    expect: {3.4.1/storeys: needs-data, storeys_missing: true}
  - name: 3.4.1 a height far below the storeys
    given: {height: 30, 1: {height: 48000}, 2: {height: 44000}}
    expect: {H_low: 80 m, H_high: 80 m}
  - name: 3.4.1 a height well below them is doubted
    given: {height: 89.5, 1: {height: 48000}, 2: {height: 44000}}
    expect: {H_low: 89.5 m, 8.1.1: pass caution}
  - name: 3.4.1 no more than three storeys are roof structures
    given: {height: 1.5}
    expect: {storeys_up: 1}
  - name: 3.4.1 basements and roof structures are no part of the height
    given: {1: {basement: true}, 4: {aboveRoof: true}}
    expect: {H_high: 9.5 m, H_low: 0 m, H_model: 12 m, storeys_up: 2, 2: {ground_storey: true}, 3: {ground_storey: false}}
  - name: 3.4.1 the height marks the roof structures
    given: {height: 13.5}
    expect: {storeys_up: 3, 4: {on_roof: true}, 3: {on_roof: false}}
  - name: 3.4.1 a top storey just under the roof
    given: {height: 13.6}
    expect: {storeys_up: 4}
  - name: 3.4.1 a concrete building
    given: {structureMaterial: concrete}
    expect: {3.4.1/scope: outside-scope}
  - name: 3.4.1 a shed
    given: {system: portal-frame}
    expect: {3.4.1/scope: outside-scope, 8.1.1: not-applicable}
  - name: 3.4.1/1 the indices
    given: {periodX: 2.0, periodY: 2.5, torsionPeriod: 2.25, stiffnessX: 5.12e7 kN*m2, stiffnessY: 7.68e7 kN*m2, totalGravityLoad: 100000}
    expect: {torsion_period_ratio: 0.9, stiffness_to_weight_x: 2, stiffness_to_weight_y: 3, 3.4.1: manual no-caution, export_indicesShown: true}
  - name: 3.4.1 the indices over a stated height
    like: 3.4.1/1
    given: {height: 16.8, translationalPeriod: 2.4}
    expect: {torsion_period_ratio: 0.9375, stiffness_to_weight_x: 1.8141, 3.4.1: manual caution}
  - name: 3.4.1 the period ratio of a composite building
    given: {structureMaterial: composite, translationalPeriod: 2, torsionPeriod: 1.72}
    expect: {3.4.1: manual caution}
  - name: 3.4.1 a torsional ratio over 1.4
    given: {2: {displacementRatio: 1.41}}
    expect: {3.4.1: manual caution, 3.4.3/shape: manual caution}
  - name: 3.4.1 a torsional ratio of 1.4
    given: {2: {displacementRatio: 1.4}}
    expect: {3.4.1: manual no-caution, kinds_irregular: 1}
  - name: 3.4.1/2 under half the stiffness
    given: {1: {lateralStiffnessX: 490000, lateralStiffnessY: 1e6}, 2: {lateralStiffnessX: 1e6, lateralStiffnessY: 1e6}}
    expect: {3.4.1: manual caution, kinds_irregular: 1}
  - name: 3.4.1 half the stiffness
    like: 3.4.1/2
    given: {1: {lateralStiffnessX: 500000}}
    expect: {3.4.1: manual no-caution}
  - name: 3.4.1 three kinds
    given: {1: {displacementRatio: 1.3, shearCapacityRatio: 0.7, transferStorey: true}}
    expect: {3.4.1: manual caution, kinds_irregular: 3}
  - name: 3.4.3 a plan wrongly called regular
    given: {irregularPlan: false, 1: {displacementRatio: 1.21}}
    expect: {plan_irregular: true, torsion_irregular: true, 3.4.3/shape: manual caution}
