format: 1
from: ../example-design.yaml
examples:
  - name: 4.1.1-shear short and long periods
    given: {periodX: 3.5, periodY: 5.5, markedTorsion: false, 2: {weight: 4000, shearX: 160, shearY: 120}, 3: {weight: 6000}}
    expect: {4.1.1: manual, 2: {4.1.1/least-shear-x: pass 1, 4.1.1/least-shear-y: pass 1}}
  - name: 4.1.1 a weak storey
    like: 4.1.1-shear
    given: {2: {weakStorey: true, shearFactorX: 1, shearFactorY: 1}}
    expect: {2: {4.1.1/least-shear-x: fail 1.15, 4.1.1/least-shear-y: fail 1.15}}
  - name: 4.1.1 the factor on a weak storey counts
    like: 4.1.1-shear
    given: {2: {weakStorey: true, weakStoreyFactor: 1.25}}
    expect: {2: {4.1.1/least-shear-x: pass 0.92}}
  - name: 4.1.1 between the periods, with a factor
    like: 4.1.1-shear
    given: {periodX: 3.8, 2: {shearFactorY: 1.25}}
    expect: {2: {4.1.1/least-shear-x: pass 0.95, 4.1.1/least-shear-y: pass 0.8}}
  - name: 4.1.1 a shear that falls short may have been raised
    like: 4.1.1-shear
    given: {2: {shearX: 150}}
    expect: {2: {4.1.1/least-shear-x: needs-data storey.shearFactorX}}
  - name: 4.1.1 a shear that is enough at any period
    like: 4.1.1-shear
    given: {periodX: null, periodY: null}
    expect: {2: {4.1.1/least-shear-x: pass 1, 4.1.1/least-shear-y: needs-data}}
  # 70 % of the strength above makes the storey weak, and it needs 1.15 x 0.016 x 10000 = 184 kN.
  - name: 4.1.1-frail the strength ratio shows a weak storey
    like: 4.1.1-shear
    given: {2: {shearX: 170, shearFactorX: 1, strengthRatio: 0.7}}
    expect: {2: {4.1.1/least-shear-x: fail 1.0824}}
  - name: 4.1.1 whatever is declared
    like: 4.1.1-frail
    given: {irregularPlan: false, irregularElevation: false, 2: {weakStorey: false}}
    expect: {2: {4.1.1/least-shear-x: fail 1.0824 caution}, 4.1.5/irregular: manual}
  - name: 4.1.1 a twisting building has no relief for its long period
    like: 4.1.1-shear
    given: {2: {torsionRatio: 1.3, shearFactorY: 1}}
    expect: {2: {4.1.1/least-shear-y: fail 1.33333 caution}}
  - name: 4.1.4 no credit
    given: {analysis: {nonStructuralCredited: false}}
    expect: {4.1.4: pass, 4.1.4/complex: manual, 4.1.3: manual}
  - name: 4.1.4 infill is counted on
    given: {analysis: {nonStructuralCredited: true}}
    expect: {4.1.4: fail}
  - name: 4.1.5-a category B on the limit
    given: {system: frame-wall, intensity: 7(0.15g), category: B, height: 140 m}
    expect: {H_max: 140 m, 4.1.5: pass 1 E11 no-caution, 4.1.5/category-A: not-applicable}
  - name: 4.1.5 above it
    like: 4.1.5-a
    given: {height: 147 m}
    expect: {4.1.5: fail 1.05 shall caution}
  - name: 4.1.5-b category A
    given: {category: A, height: 126 m}
    expect: {H_maxA: 120 m, 4.1.5/category-A: fail 1.05 should E11 E12}
  - name: 4.1.5 category A on the limit
    given: {category: A, system: frame-core, intensity: 7(0.15g), height: 130 m}
    expect: {4.1.5/category-A: pass 1}
  - name: 4.1.5 category A at intensity 8
    given: {category: A, intensity: 8(0.20g)}
    expect: {4.1.5/category-A: outside-scope E12}
  - name: 4.1.5 storeys far above the stated height
    given: {height: 24 m, 3: {height: 28500}}
    expect: {4.1.5: pass caution}
  - name: 4.1.5 irregular
    given: {irregularPlan: true}
    expect: {4.1.5/irregular: manual E12}
  - name: 4.1.5 called regular, with a torsional ratio over 1.2
    given: {irregularPlan: false, irregularElevation: false, 2: {torsionRatio: 1.45}}
    expect: {4.1.5/irregular: manual}
  - name: 4.1.5 called regular, and the figures agree
    given: {irregularPlan: false, irregularElevation: false, 2: {torsionRatio: 1.2, strengthRatio: 0.8}}
    expect: {4.1.5/irregular: not-applicable}
  - name: 4.1.6-a too slender
    given: {system: frame-wall, height: 96 m, width: 15 m}
    expect: {aspect: 6.4, 4.1.6: fail 1.0667 should E13}
  - name: 4.1.6 frame-core on the limit
    given: {system: frame-core, height: 105 m, width: 15 m}
    expect: {4.1.6: pass 1}
