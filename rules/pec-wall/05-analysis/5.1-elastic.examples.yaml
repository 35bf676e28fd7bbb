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
  - name: 5.2.3 just needed, from the largest drift
    like: 5.2.3-a
    subject: 1
    given: {meanDriftX: null, seismicDrift: 1/600}
    expect: {5.2.3: fail assumed}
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
    given: {weight: 150000, weakStorey: true, shearX: 5200, building: {periodX: 4.1, markedTorsion: false}}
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
    given: {weight: 30000, shearY: 3200, building: {periodY: 5.4, markedTorsion: true}}
    expect: {5.2.5/y: fail 1}
  - name: 5.2.5/y once adjusted
    subject: 1
    given: {weight: 30000, shearY: 3000, shearFactorY: 1.1}
    expect: {5.2.5/y: pass 0.969697}
  - name: 5.2.6 the stiffest limb
    expect: {EI_largest: 3.4291e15 N*mm2, EA_largest: 1.3922e10 N, GA_largest: 5.4939e9 N, 5.2.6: manual E13 E19}
