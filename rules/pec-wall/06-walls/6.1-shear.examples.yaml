format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.1.5-a lambda within its bounds
    given: {V: 2400, Mx: 6480}
    expect: {lambda_0: 1.8, lambda_1: 1.8, beta_c: 1, V_cw: 733.04 kN, V_cw_limit: 1252.5 kN, 6.1.5-1: pass 0.58526 E8 E26 E30}
  - name: 6.1.5-b lambda cut to 2.2
    given: {thickness: 180, length: 1200, plateThickness: 6, stiffenerPairs: 1, stiffenerWidth: 87, concrete: C30, barCount: 8, barDiameter: 10, endA: {use: [H200, H180]}, endB: {use: [H200, H180]}, V: 1400, Mx: 4200, building: {safetyClass: 1, importanceFactor: 1.1}}
    expect: {lambda_0: 2.7273, lambda_1: 2.2, beta_c: 1, V_cw: 828.65 kN, V_cw_limit: 707.85 kN, 6.1.5-1: fail 1.1707}
  - name: 6.1.5-c seismic, lambda above 2.5
    given: {situation: seismic, V: 1500, Mx: 6300, building: {seismicGrade: 2}}
    expect: {V_d: 2100 kN, lambda_0: 2.8, lambda_1: 2.2, beta_c: 1, V_cw: 833.72 kN, V_cw_limit: 1178.8 kN, 6.1.5-3: pass 0.70725,
             6.1.5-4: not-applicable}
  # This case and 6.1.6-b stand clear of the foot, where the section's own forces give the ratio.
  - name: 6.1.5-d seismic, lambda of 2.5
    given: {storey: 2, situation: seismic, V: 1600, Mx: 6000, building: {seismicGrade: 2}}
    expect: {V_d: 2240 kN, lambda_0: 2.5, lambda_1: 2.2, beta_c: 1, V_cw: 973.72 kN, V_cw_limit: 884.12 kN, 6.1.5-4: fail 1.1013,
             6.1.5-3: not-applicable}
  - name: 6.1.5-e the steel alone carries the shear
    given: {length: 2000, stiffenerPairs: 3, concrete: C40, endA: {depth: 300, flangeThickness: 16, webThickness: 10}, endB: {flangeThickness: 10}, V: 1500, Mx: 3000}
    expect: {lambda_0: 1.0526, lambda_1: 1.5, beta_c: 1, V_cw: -1027.8 kN, V_cw_limit: 1814.5 kN, 6.1.5-1: pass 0}
  - name: 6.1.5 the same with forces already amplified
    like: 6.1.5-c
    given: {V: 2100, building: {forcesAmplified: true}}
    expect: {lambda_0: 2.8, 6.1.5-3: pass 0.70725}
  - name: 6.1.5/span the verdict turns on the moment above the foot
    like: 6.1.5-c
    given: {V: 1600, Mx: 6240}
    expect: {6.1.5-3: needs-data}
  - name: 6.1.5 that moment given
    like: 6.1.5/span
    given: {spanMx: 6100}
    expect: {6.1.5-3: pass 0.826012}
  - name: 6.1.5 that moment does not matter above the first storey
    like: 6.1.5/span
    given: {storey: 2}
    expect: {6.1.5-3: pass}
  - name: 6.1.5 nor with a ratio above 3
    like: 6.1.5/span
    given: {Mx: 7250}
    expect: {6.1.5-3: pass}
  - name: 6.1.5 seismic, slender and overloaded
    like: 6.1.5-c
    given: {V: 1800, Mx: 9000}
    expect: {6.1.5-3: fail}
  - name: 6.1.5 a ratio just above 2.5
    like: 6.1.5-c
    given: {Mx: 5700}
    expect: {6.1.5-3: pass, 6.1.5-4: not-applicable}
  - name: 6.1.5 C65 and no shear
    given: {concrete: C65, V: 0, Mx: 3}
    expect: {beta_c: 0.9, lambda_0: 2000, 6.1.5-1: pass}
  - name: 6.1.6-a N below its cap
    given: {N: 800, V: 1500, Mx: 4050}
    expect: {lambda_1: 1.8, N_used: 800 kN, V_R: 1928.1 kN, 6.1.6-1: pass 0.77796 E30 E31}
  - name: 6.1.6-b N above its cap
    given: {storey: 2, situation: seismic, N: 4000, V: 1250, Mx: 4500, building: {seismicGrade: 2}}
    expect: {V_d: 1750 kN, lambda_1: 2.2, N_used: 1068.8 kN, V_R: 1250 kN, 6.1.6-2: fail 1.19}
  - name: 6.1.6-c unequal ends
    given: {length: 2000, stiffenerPairs: 3, concrete: C40, endA: {depth: 300, flangeThickness: 16, webThickness: 10}, endB: {flangeThickness: 10}, situation: seismic, N: 2500, V: 2000, Mx: 4000, building: {seismicGrade: 2}}
    expect: {V_d: 2800 kN, lambda_1: 1.5, N_used: 1528 kN, V_R: 2519.3 kN, 6.1.6-2: pass 0.94472}
  - name: 6.1.6-d limb of an L wall
    subject: W2/web
    given: {thickness: 180, length: 1200, plateThickness: 6, stiffenerPairs: 1, stiffenerWidth: 87, concrete: C30, barCount: 8, barDiameter: 10, endA: {use: [H200, H180]}, endB: {use: [H200, H180]}, centreX: 600, centreY: 90, N: 600, V: 950, Mx: 2600, W2/flange: {thickness: 180, stiffenerWidth: 86, centreX: 90}, building: {safetyClass: 1, importanceFactor: 1.1}}
    expect: {A_w: 216000 mm2, A: 363600 mm2, lambda_1: 2.2, N_used: 600 kN, V_R: 821.88 kN, 6.1.6-1: fail 1.2715}
  # 0.5 h_w0 higher, the moment may be as low as 2805 kN*m, where the check holds.
  - name: 6.1.6 only the moment at the foot fails it
    given: {situation: seismic, N: 4000, V: 1100, Mx: 3630, building: {seismicGrade: 2}}
    expect: {6.1.6-2: needs-data}
  - name: 6.1.6 the same in the storey above
    given: {storey: 2, situation: seismic, N: 4000, V: 1100, Mx: 3630, building: {seismicGrade: 2}}
    expect: {6.1.6-2: fail}
  - name: 6.1.5 only the moment at the foot fails it
    given: {situation: seismic, V: 1600, Mx: 6000, building: {seismicGrade: 2}}
    expect: {6.1.5-4: needs-data}
  - name: 6.1.5 a moment above the foot lower than the shear allows
    given: {V: 1100, Mx: 3630, spanMx: 1000}
    expect: {lambda_0: 1.7, 6.1.5-1: pass caution}
  - name: 6.1.5 and one higher
    given: {V: 1100, Mx: 3630, spanMx: 9000}
    expect: {lambda_0: 2.7}
