format: 1
from: ../example-design.yaml
given: {building: {periodX: 3, periodY: 3}, 1: {weight: 2500}, 2: {weight: 2500}, 3: {weight: 2500}, 4: {weight: 2500}}
examples:
  # The least shear is 0.016*10000 = 160 kN, and 184 kN in a weak storey.
  - name: 5.1.1 a storey that its strength shows to be weak
    given: {1: {shearX: 160, shearCapacityRatio: 0.7, weakStorey: false}}
    expect: {1: {5.1.1/least-shear-x: fail 1.15 caution}}
  - name: 5.1.1 a torsional ratio takes away the relief for a long period
    given: {periodX: 5, markedTorsion: false, 1: {shearX: 128, displacementRatio: 1.3}}
    expect: {1: {5.1.1/least-shear-x: fail 1.25 caution}}
  - name: 5.1.1 a shear that suits the shortest period needs none
    given: {periodX: null, periodY: null, 1: {shearX: 160, shearY: 159}}
    expect: {1: {5.1.1/least-shear-x: pass 1, 5.1.1/least-shear-y: needs-data building.periodY}}
  - name: 5.1.1 a factor rounded to three decimals
    given: {1: {shearX: 150, shearFactorX: 1.0665, shearY: 150, shearFactorY: 1.066}}
    expect: {1: {5.1.1/least-shear-x: pass 1, 5.1.1/least-shear-y: fail 1.0006}}
  - name: 5.1.6 the gravity load is no less than the storeys weigh
    given: {totalGravityLoad: 5000, stiffnessX: 7.569e7 kN*m2}
    expect: {G_design: 12000 kN, 5.1.6/x: fail 1.2 caution}
  - name: 5.2.5 a transfer storey makes the building complex
    given: {complex: false, analysis: {programs: 1}, 2: {transferStorey: true}}
    expect: {5.2.5: fail caution}
  - name: 5.1.1 a storey that the analysis amplifies is a weak one, and its factor counts
    given: {1: {shearX: 160, weakStoreyFactor: 1.05}, 2: {shearX: 120, weakStoreyFactor: 1}}
    expect: {1: {5.1.1/least-shear-x: fail 1.0952}, 2: {5.1.1/least-shear-x: pass 1}}
