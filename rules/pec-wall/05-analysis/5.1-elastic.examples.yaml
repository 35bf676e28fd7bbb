format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 5.1.4 walls
    expect: {period_factor_low: 0.8, period_factor_high: 1}
  - name: 5.1.4 frame and walls
    given: {system: frame-wall}
    expect: {period_factor_low: 0.7, period_factor_high: 0.9}
  - name: 5.2.2 asked
    given: {system: frame-wall}
    expect: {5.2.2: manual}
  - name: 5.2.3-a needed but left out
    subject: 1
    given: {weight: 30000, meanDriftX: 5.5, meanDriftY: 4, shearX: 3200, shearY: 3200}
    expect: {G_above: 200000 kN, theta: 0.11458, secondOrderRequired: true, 5.2.3: fail}
  - name: 5.2.3 needed and included
    like: 5.2.3-a
    subject: 1
    given: {building: {analysis: {secondOrder: true}}}
    expect: {5.2.3: pass}
  - name: 5.2.3 not needed
    like: 5.2.3-a
    subject: 1
    given: {meanDriftX: 4.8}
    expect: {theta: 0.1, 5.2.3: pass}
  - name: 5.2.3 the largest drift cannot convict
    like: 5.2.3-a
    subject: 1
    given: {meanDriftX: null, seismicDrift: 1/600}
    expect: {5.2.3: needs-data}
  - name: 5.2.4 met
    subject: building/analysis
    given: {wallElement: shell}
    expect: {5.2.4: pass}
  - name: 5.2.4 not met
    subject: building/analysis
    given: {wallElement: line}
    expect: {5.2.4: fail}
  - name: 5.2.5-a short period
    subject: 1
    given: {weight: 30000, shearX: 3400, shearY: 3400, building: {periodX: 2.6, markedTorsion: false}}
    expect: {lambda_x: 0.016, 5.2.5/x: pass 0.94118 E1 E18, 5.2.5/y: pass 0.94118}
  - name: 5.2.5-b a weak storey
    subject: 1
    given: {weight: 150000, weakStorey: true, shearFactorX: 1, shearX: 5200, building: {periodX: 4.1, markedTorsion: false}}
    expect: {lambda_x: 0.01656, 5.2.5/x: fail 1.0191}
  - name: 5.2.5 the factor on a weak storey counts
    subject: 1
    given: {weight: 150000, weakStorey: true, weakStoreyFactor: 1.25, shearX: 5200, building: {periodX: 4.1, markedTorsion: false}}
    expect: {5.2.5/x: pass 0.81526}
  - name: 5.2.5-c long period
    subject: 1
    given: {weight: 430000, shearX: 3900, building: {intensity: 6, periodX: 5.4, markedTorsion: false}}
    expect: {lambda_x: 0.006, 5.2.5/x: pass 0.92308}
  - name: 5.2.5 marked torsion, exactly on the limit
    subject: 1
    given: {weight: 30000, shearY: 3200, shearFactorY: 1, building: {periodY: 5.4, markedTorsion: true}}
    expect: {5.2.5/y: fail 1}
  - name: 5.2.5/y once adjusted
    subject: 1
    given: {weight: 30000, shearY: 3000, shearFactorY: 1.1}
    expect: {5.2.5/y: pass 0.969697}
  - name: 5.2.6 the stiffest limb
    expect: {EI_largest: 3.4291e15 N*mm2, EA_largest: 1.3922e10 N, GA_largest: 5.4939e9 N, 5.2.6: manual E13 E19}
  # The largest drift gives 0.109, and that over the ratio of 1.2 gives 0.091.
  - name: 5.2.3 the mean drift could go either way
    subject: 1
    given: {seismicDrift: 1/550, driftRatio: 1.2, shearX: 3000, shearY: 3000}
    expect: {5.2.3: needs-data}
  - name: 5.2.3 even the least mean drift is too much
    subject: 1
    given: {seismicDrift: 1/450, driftRatio: 1.2, shearX: 3000, shearY: 2500}
    expect: {theta_least: 0.111111, 5.2.3: fail}
  - name: 5.2.3 even the largest drift is small enough
    subject: 1
    given: {seismicDrift: 1/700, shearX: 3000, shearY: 3000}
    expect: {5.2.3: pass assumed}
  - name: 5.2.3 the stiffness in Y decides alone
    subject: 1
    given: {lateralStiffnessY: 500000, shearY: 3000}
    expect: {theta_y: 0.12, 5.2.3: fail}
  - name: 5.2.3 the drift in X decides alone
    subject: 1
    given: {meanDriftX: 6, shearX: 3000}
    expect: {5.2.3: fail}
  # 1.15 x 0.016 x 180000 = 3312 kN
  - name: 5.2.5 a capacity ratio of 0.7 overrules the mark
    subject: 1
    given: {weakStorey: false, shearCapacityRatio: 0.7, shearX: 3000, shearFactorX: 1}
    expect: {5.2.5/x: fail 1.104 caution}
  - name: 5.2.5 a torsional ratio overrules the mark
    subject: 1
    given: {shearX: 2500, shearFactorX: 1, driftRatio: 1.3, building: {periodX: 5, markedTorsion: false}}
    expect: {5.2.5/x: fail 1.152 caution}
  - name: 5.2.5 a short shear with no factor
    subject: 1
    given: {shearX: 2500}
    expect: {5.2.5/x: needs-data}
  # With the period unknown, the demand lies between 2160 and 2880 kN.
  - name: 5.2.5 the bounds decide
    subject: 1
    given: {shearX: 2900, shearY: 2000, shearFactorY: 1, building: {periodX: null, periodY: null}}
    expect: {5.2.5/x: pass 0.993103, 5.2.5/y: fail 1.08}
  - name: 5.2.5 between them the torsion is asked for
    subject: 1
    given: {shearX: 2850, shearFactorX: 1, building: {periodX: 3.8}}
    expect: {5.2.5/x: needs-data}
  - name: 5.2.5 short even if torsion is not marked
    subject: 1
    given: {shearX: 2700, shearFactorX: 1, building: {periodX: 3.8}}
    expect: {5.2.5/x: fail 1.01333}
  - name: 5.2.5 a factor rounded to three decimals
    subject: 1
    given: {shearX: 2500.5, shearFactorX: 1.1517}
    expect: {5.2.5/x: pass}
  - name: 5.2.5 torsion stated as marked, with no period
    subject: 1
    given: {shearX: 2850, shearFactorX: 1, building: {periodX: null, markedTorsion: true}}
    expect: {5.2.5/x: fail 1.01053}
  - name: 5.2.3 the drift goes with the raised shear
    subject: 1
    given: {meanDriftX: 6, shearX: 3000, shearFactorX: 1.25, meanDriftY: 4, shearY: 3000}
    expect: {theta: 0.096, 5.2.3: pass}
