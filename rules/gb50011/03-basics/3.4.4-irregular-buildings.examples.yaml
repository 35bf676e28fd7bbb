format: 1
from: ../example-design.yaml
subject: 1
examples:
  # The cases give the two ends: 46/37 and 5.6/4.25, then 38/27.5 and 6.3/4.05.
  - name: 3.4.4-a irregular but within the limit
    given: {displacementRatio: 46/37, driftRatio: 5.6/4.25}
    expect: {twist_given: 1.3176, 3.4.4/torsion: pass 0.87843 no-caution, building: {torsion_irregular: true, 3.4.4/model: pass}}
  - name: 3.4.4-b the drifts are over the limit
    given: {displacementRatio: 38/27.5, driftRatio: 6.3/4.05}
    expect: {twist_given: 1.5556, 3.4.4/torsion: fail 1.037 should caution}
  - name: 3.4.4 one ratio can fail
    given: {displacementRatio: 1.6}
    expect: {3.4.4/torsion: fail}
  - name: 3.4.4 one ratio cannot pass
    given: {displacementRatio: 1.1}
    expect: {3.4.4/torsion: needs-data storey.driftRatio, twist_given: 1.1}
  - name: 3.4.4 no ratios
    expect: {twist_given: 1, 3.4.4/torsion: needs-data, 3.4.4/weak-storey: needs-data storey.lateralStiffnessX, 3.4.4/strength: needs-data, building: {3.4.4/model: needs-data, 3.4.4/transfer: not-applicable}}
  - name: 3.4.4/1 without eccentricity
    given: {displacementRatio: 1.1, driftRatio: 1.1, building: {accidentalEccentricity: false}}
    expect: {3.4.4/torsion: outside-scope}
  - name: 3.4.4 too much even without eccentricity
    like: 3.4.4/1
    given: {driftRatio: 1.6}
    expect: {3.4.4/torsion: fail}
  - name: 3.4.4 a basement
    given: {basement: true, displacementRatio: 1.9, shearCapacityRatio: 0.5}
    expect: {3.4.4/torsion: not-applicable, 3.4.4/strength: not-applicable, 3.4.4/weak-storey: not-applicable, building: {twist_shown: false}}
  - name: 3.4.4 a roof structure
    given: {4: {aboveRoof: true, displacementRatio: 1.9}, 3: {shearCapacityRatio: 0.5}}
    expect: {4: {3.4.4/torsion: not-applicable, 3.4.4/strength: not-applicable}, 3: {3.4.4/strength: not-applicable, frail_shown: false}, building: {twist_shown: false}}
  - name: 3.4.4/2 a light top storey may be a roof structure
    given: {weight: 9000, 2: {weight: 9000}, 3: {weight: 9000}, 4: {weight: 3800, displacementRatio: 1.9}}
    expect: {4: {3.4.4/torsion: needs-data}, building: {G_typical: 7700 kN}}
  - name: 3.4.4 only a failure below it waits for the height
    like: 3.4.4/2
    given: {3: {shearCapacityRatio: 0.6}}
    expect: {3: {3.4.4/strength: needs-data building.height}}
  - name: 3.4.4 a heavier one is not
    like: 3.4.4/2
    given: {4: {weight: 3900}}
    expect: {4: {3.4.4/torsion: fail}}
  - name: 3.4.4 the largest ratio
    given: {displacementRatio: 1.1, driftRatio: 1.25, 2: {displacementRatio: 1.15, driftRatio: 1.1}, 3: {displacementRatio: 1, driftRatio: 1}, 4: {aboveRoof: true}}
    expect: {building: {twist_largest: 1.25}}

  - name: 3.4.4-c soft by the mean of three, and not amplified
    given:
      shearX: 5200
      meanDriftX: 10.4
      lateralStiffnessY: 9e5
      weakStoreyFactor: 1.0
      2: {shearX: 5000, meanDriftX: 7.5, lateralStiffnessY: 9e5}
      3: {shearX: 4750, meanDriftX: 7.2, lateralStiffnessY: 9e5}
      4: {shearX: 4450, meanDriftX: 7.0, lateralStiffnessY: 9e5}
    expect: {K_storey_x: 500 kN/mm, K_over_next: 0.75, K_over_three: 0.76449, soft_shown: true, 3.4.4/weak-storey: fail 1.15 caution, 2: {K_storey_x: 666.67 kN/mm, soft_shown: false}}
  - name: 3.4.4/3 soft along Y, and amplified
    given:
      shearY: 2500
      shearFactorY: 2
      meanDriftY: 10
      lateralStiffnessX: 9e5
      weakStoreyFactor: 1.25
      2: {lateralStiffnessX: 9e5, lateralStiffnessY: 6e5}
      3: {lateralStiffnessX: 9e5, lateralStiffnessY: 7e5}
      4: {lateralStiffnessX: 9e5, lateralStiffnessY: 8e5}
    expect: {K_storey_y: 500 kN/mm, K_over_three: 0.71429, 3.4.4/weak-storey: pass 0.92}
  - name: 3.4.4 a roof structure is not among the three
    like: 3.4.4/3
    given: {shearCapacityRatio: 0.8, 4: {aboveRoof: true}}
    expect: {soft_shown: false, 3.4.4/weak-storey: not-applicable}
  - name: 3.4.4 a fourth storey above does not count
    like: 3.4.4/3
    given: {5: {type: storey, height: 4000}}
    expect: {K_over_three: 0.71429, soft_shown: true, 2: {stiffness_measured: false}}
  - name: 3.4.4/4 exactly 70% of the next
    given: {3: {lateralStiffnessX: 7e5, lateralStiffnessY: 1e6}, 4: {lateralStiffnessX: 1e6, lateralStiffnessY: 1e6}}
    expect: {3: {soft_shown: false, 3.4.4/weak-storey: needs-data storey.shearCapacityX}, 4: {3.4.4/weak-storey: not-applicable}}
  - name: 3.4.4 under 70%, though the design denies it
    like: 3.4.4/4
    given: {3: {lateralStiffnessX: 6.9e5, weakStorey: false, weakStoreyFactor: 1}}
    expect: {3: {weak_denied: true, 3.4.4/weak-storey: fail caution}}
  - name: 3.4.4-d a weak storey that keeps 65%
    given: {shearCapacityX: 17400, shearCapacityY: 30000, 2: {shearCapacityX: 24900, shearCapacityY: 30000}}
    expect: {Q_over_next: 0.6988, weak_level: true, 3.4.4/strength: pass 0.93017 no-caution, 3.4.4/weak-storey: needs-data storey.weakStoreyFactor}
  - name: 3.4.4 a stated ratio does not beat the capacities
    like: 3.4.4-d
    given: {shearCapacityRatio: 0.9, shearCapacityY: 18000}
    expect: {Q_over_next: 0.6, 3.4.4/strength: fail 1.0833 caution}
  - name: 3.4.4 a lower stated ratio governs
    like: 3.4.4-d
    given: {shearCapacityRatio: 0.688}
    expect: {Q_over_next: 0.688}
  - name: 3.4.4 the top storey but one
    given: {3: {shearCapacityX: 600, shearCapacityY: 900}, 4: {shearCapacityX: 1000, shearCapacityY: 1000}}
    expect: {3: {3.4.4/strength: fail, frail_shown: true}}
  - name: 3.4.4 a storey that the design marks
    given: {weakStorey: true, weakStoreyFactor: 1.15}
    expect: {3.4.4/weak-storey: pass 1 no-caution}
  - name: 3.4.4 regular by statement
    given: {building: {irregularPlan: false, irregularElevation: false, coupledModel: false}}
    expect: {3.4.4/weak-storey: not-applicable, building: {3.4.4/model: not-applicable}}
  - name: 3.4.4 a transfer storey in a plane model
    given: {transferStorey: true, building: {transferFactor: 1.2, coupledModel: false}}
    expect: {weak_level: true, building: {3.4.4/transfer: fail 1.0417, 3.4.4/model: fail}}
  - name: 3.4.4 a transfer at the limit
    given: {transferStorey: true, building: {transferFactor: 1.25}}
    expect: {building: {3.4.4/transfer: pass 1}}
