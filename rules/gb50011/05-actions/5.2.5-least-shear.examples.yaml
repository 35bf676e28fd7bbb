format: 1
from: ../example-design.yaml
subject: 1
given: {weight: 52000, 2: {weight: 48000}, 3: {weight: 48000}, 4: {weight: 31000}}
examples:
  - name: 5.2.5-a between 3.5 s and 5 s
    given: {shearX: 2600, weakStorey: false, displacementRatio: 1.15, driftRatio: 1.15, building: {periodX: 4.2, periodY: 3},
      2: {displacementRatio: 1.15, driftRatio: 1.15}, 3: {displacementRatio: 1.15, driftRatio: 1.15}, 4: {displacementRatio: 1.2, driftRatio: 1.2}}
    expect: {lambda_Ex: 0.014133, V_Eminx: 2529.9 kN, 5.2.5/x: pass 0.97303}
  - name: 5.2.5-b torsionally irregular
    like: 5.2.5-a
    given: {displacementRatio: 1.28}
    expect: {lambda_Ex: 0.016, V_Eminx: 2864 kN, 5.2.5/x: fail 1.1015 shall E5}
  - name: 5.2.5/1 a short period
    given: {shearX: 2864, shearY: 2800, weakStorey: false, building: {periodX: 3.5, periodY: 1.0}}
    expect: {lambda_known: true, 5.2.5/x: pass 1 no-caution, 5.2.5/y: fail 1.0229}
  - name: 5.2.5 the factors of the analysis count
    like: 5.2.5/1
    given: {shearX: 2000, shearFactorX: 1.21, shearFactorY: 1.2}
    expect: {5.2.5/x: fail 1.1835 caution, 5.2.5/y: pass 0.85238}
  - name: 5.2.5 a large factor along Y
    like: 5.2.5/1
    given: {shearFactorX: 1.2, shearFactorY: 1.21}
    expect: {much_adjusted: true}
  # 2864/2500.4 is 1.14542, which prints as 1.145. 2864/2500.12 is 1.14555, which does not.
  - name: 5.2.5 a factor that was rounded down
    like: 5.2.5/1
    given: {shearX: 2500.4, shearFactorX: 1.145, shearY: 2500.12, shearFactorY: 1.145}
    expect: {5.2.5/x: pass 1, 5.2.5/y: fail 1.00048}
  - name: 5.2.5 amplification counts only at a weak storey
    like: 5.2.5/1
    given: {weakStoreyFactor: 1.25}
    expect: {5.2.5/y: fail 1.0229}
  - name: 5.2.5 moderate factors
    like: 5.2.5/1
    given: {shearFactorX: 1.2, shearFactorY: 1.2}
    expect: {5.2.5/x: pass no-caution}
  - name: 5.2.5/2 long periods in a regular building
    given: {shearX: 2148, shearY: 2800, weakStorey: false, building: {periodX: 6, periodY: 3.6, irregularPlan: false}}
    expect: {5.2.5/x: pass 1, 5.2.5/y: fail 1.0058, lambda_Ey: 0.015733}
  - name: 5.2.5 just over 3.5 s along X
    like: 5.2.5/2
    given: {building: {periodX: 3.6, periodY: 3}}
    expect: {lambda_Ex: 0.015733}
  - name: 5.2.5 marked torsion
    like: 5.2.5/2
    given: {building: {markedTorsion: true}}
    expect: {5.2.5/x: fail 1.3333 no-caution}
  - name: 5.2.5/3 the ratios beat the statements
    like: 5.2.5/2
    given: {building: {markedTorsion: false, periodX: 3.6, periodY: 3}, 3: {driftRatio: 1.21}}
    expect: {5.2.5/x: fail 1.3333 caution}
  - name: 5.2.5 the relief is withheld along Y
    like: 5.2.5/3
    given: {building: {periodX: 3, periodY: 3.6}}
    expect: {relief_withheld: true}
  - name: 5.2.5 no relief to withhold
    like: 5.2.5/3
    given: {building: {periodX: 3.5, periodY: 3.5}}
    expect: {relief_withheld: false}
  - name: 5.2.5/4 torsion unknown, and the shear between the bounds
    given: {shearX: 2500, shearY: 2100, weakStorey: false, building: {periodX: 5, periodY: 5}}
    expect: {5.2.5/x: needs-data storey.displacementRatio, 5.2.5/y: fail 1.0229}
  - name: 5.2.5 torsion unknown just over 3.5 s
    given: {shearX: 2850, shearY: 2850, weakStorey: false, building: {periodX: 3.6, periodY: 3.0}}
    expect: {lambda_known: false, 5.2.5/x: needs-data, 5.2.5/y: fail}
  - name: 5.2.5 ratios without eccentricity leave it open
    like: 5.2.5/4
    given: {building: {accidentalEccentricity: false}}
    expect: {5.2.5/x: outside-scope}
  - name: 5.2.5 nothing known but weights
    given: {shearX: 3294, shearY: 3200}
    expect: {V_high_x: 3293.6 kN, V_low_x: 2148 kN, V_low_y: 2148 kN, 5.2.5/x: pass 0.99988, 5.2.5/y: needs-data}
  - name: 5.2.5/5 a weak storey, amplified
    given: {shearX: 2864, shearY: 2500, weakStorey: true, weakStoreyFactor: 1.25, building: {periodX: 2, periodY: 2}}
    expect: {5.2.5/x: pass 0.92, 5.2.5/y: fail 1.05395}
  - name: 5.2.5 a weak storey whose amplification is not given
    like: 5.2.5/5
    given: {weakStoreyFactor: null, shearY: 3300}
    expect: {5.2.5/x: needs-data storey.weakStoreyFactor, 5.2.5/y: pass}
  - name: 5.2.5 a weak storey that the design denies
    like: 5.2.5/5
    given: {weakStorey: false, weakStoreyFactor: 1, shearCapacityRatio: 0.79}
    expect: {5.2.5/x: fail 1.15 caution}
  - name: 5.2.5 an upper storey
    given: {3: {shearX: 1264, weakStorey: false}, building: {periodX: 2, periodY: 2}}
    expect: {3: {G_carried: 79000 kN, 5.2.5/x: pass 1}}
  - name: 5.2.5 weight from dead and live load
    given: {weight: null, deadLoad: 46000, liveLoad: 12000}
    expect: {G_carried: 179000 kN}
  - name: 5.2.5 a basement
    given: {basement: true}
    expect: {5.2.5/x: not-applicable}
  - name: 5.2.5 storeys are missing
    given: {shearX: 9000, shearY: 2000, weakStorey: false, building: {height: 40, periodX: 2, periodY: 2}}
    expect: {5.2.5/x: needs-data, 5.2.5/y: fail 1.432}
  # With only the design load of 72000 kN, the weight lies between 72000 x 1.5/2.8 and 72000/1.2.
  - name: 5.2.5/6 only the total load
    given:
      weight: null
      shearX: 600
      shearY: 1104
      2: {weight: null}
      3: {weight: null}
      4: {weight: null}
      building: {height: 16, totalGravityLoad: 72000, stiffnessX: 3.6864e7 kN*m2}
    expect: {T_x_high: 2.125 s, T_y_high: 5 s, 5.2.5/x: fail 1.0286 assumed, 5.2.5/y: pass 1, V_low_y: 462.86 kN, 2: {G_carried_low: 0 kN}}
  - name: 5.2.5 only the total load, between the bounds
    like: 5.2.5/6
    given: {shearX: 800, building: {stiffnessX: null, stiffnessY: 3.6864e7 kN*m2}}
    expect: {T_x_high: 5 s, T_y_high: 2.125 s, 5.2.5/x: needs-data}
  - name: 5.2.5 the total dead and live load
    like: 5.2.5/6
    given: {building: {totalDeadLoad: 45000, totalLiveLoad: 12000}}
    expect: {G_carried_low: 51000 kN, G_carried_high: 51000 kN}
