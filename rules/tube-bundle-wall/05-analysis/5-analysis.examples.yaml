format: 1
from: ../example-design.yaml
examples:
  - name: 5.1.1-least 1.6% of 10000 kN
    subject: 3
    given: {weight: 5000, shearX: 160, shearY: 150, 4: {weight: 5000}, building: {periodX: 3.5, periodY: 2}}
    expect: {5.1.1/least-shear-x: pass 1, 5.1.1/least-shear-y: fail 1.0667}
  # At 4.1 s the coefficient is 0.016*(9.5 - 4.1)/6 = 0.0144, and from 5 s it is 0.012.
  - name: 5.1.1 long periods and a weak storey
    like: 5.1.1-least
    given: {weakStorey: true, shearFactorY: 1.1, building: {periodX: 4.1, periodY: 6, markedTorsion: false}}
    expect: {5.1.1/least-shear-x: fail 1.035, 5.1.1/least-shear-y: pass 0.83636}
  - name: 5.1.1 the factor on a weak storey counts
    like: 5.1.1-least
    given: {weakStorey: true, weakStoreyFactor: 1.25, building: {periodX: 4.1, markedTorsion: false}}
    expect: {5.1.1/least-shear-x: pass 0.828}
  - name: 5.1.1 just over 3.5 s
    like: 5.1.1-least
    given: {building: {periodX: 3.8, markedTorsion: false}}
    expect: {5.1.1/least-shear-x: pass 0.95}
  - name: 5.1.4 the factors that the reviewer is told
    given: {analysis: {periodFactor: 0.95, damping: 0.04, nonlinearMethod: both}}
    expect: {k_slab_both: 1.5, k_slab_one: 1.2, psi_T: 0.9, zeta: 0.035, zeta_rare: 0.05, 5.1.5: manual caution, 5.2.4: manual caution, 5.3.1: manual, 5.3.3: manual}
  - name: 5.1.6-a stiff enough
    given: {height: 96 m, totalGravityLoad: 265000 kN, stiffnessX: 3.9e9 kN*m2, stiffnessY: 2.4e15 kN*mm2}
    expect: {EJ_d_min: 2.4422e15 kN*mm2, 5.1.6/x: pass 0.62622, 5.1.6/y: fail 1.0176}
  - name: 5.1.6 from dead and live loads
    given: {height: 100 m, totalDeadLoad: 200000, totalLiveLoad: 50000, stiffnessX: 3e9 kN*m2, stiffnessY: 3.1e9 kN*m2}
    expect: {5.1.6/x: fail 1.0333 assumed, 5.1.6/y: pass 1}
  - name: 5.2.1 a thorough analysis
    given: {complex: true, analysis: {secondOrder: true, programs: 2, nonlinearMethod: both, loadPatterns: 2, spectrumPattern: true, motionComponents: 2}}
    expect: {5.2.1: pass, 5.2.5: pass 1, 5.3.4/patterns: pass 1, 5.3.4/spectrum: pass, 5.3.5: pass 1}
  - name: 5.2.1 a scant one
    given: {complex: true, analysis: {secondOrder: false, programs: 1, nonlinearMethod: both, loadPatterns: 1, spectrumPattern: false, motionComponents: 1}}
    expect: {5.2.1: fail, 5.2.5: fail, 5.3.4/patterns: fail, 5.3.4/spectrum: fail, 5.3.5: fail}
  - name: 5.2.3-a a straight limb
    subject: W1
    expect: {EA: 1.1470e7 kN, EI_x: 3202800 kN*m2, GA: 4535400 kN, building: {5.2.3: manual}}
  - name: 5.2.4 up to 50 m
    given: {height: 50 m}
    expect: {zeta: 0.04}
