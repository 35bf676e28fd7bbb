format: 1
from: example-design.yaml
subject: C1
examples:
  - name: 4.4.1-a vertical folds, shear only (the printed formula would pass it)
    given: {folds: vertical, steel: Q235, situation: persistent, building: {safetyClass: 2}, crestWidth: 100 mm, slopeWidth: 60 mm,
      troughWidth: 100 mm, foldDepth: 60 mm, plateThickness: 4 mm, length: 4200 mm, clearHeight: 3000 mm, V: 1950 kN}
    expect: {beta: 0.14621, phi_tau_h: 0.81612, V_u: 1709.7 kN, 4.4.1: fail 1.1405}
  - name: 4.4.1 shear buckling with vertical folds, met
    given: {folds: vertical, length: 4200, V: -1700}
    expect: {4.4.1: pass 0.994326}
  - name: 4.4.2-a vertical folds, compression only
    given: {folds: vertical, steel: Q355, situation: persistent, building: {safetyClass: 1}, crestWidth: 120 mm, slopeWidth: 50 mm,
      troughWidth: 70 mm, foldDepth: 45 mm, plateThickness: 5 mm, length: 2400 mm, clearHeight: 2800 mm, N: 700 kN, V: 0 kN, Mx: 0 kN*m}
    expect: {omega_s: 1.1191, N_cr: 1392.4 kN, lambda_ns: 1.8504, phi_sigma: 0.31561, N_u: 1292.7 kN, N_edge: 700 kN, 4.4.2-1: pass 0.59566}
  - name: 4.4.2 compression with vertical folds, not met
    given: {folds: vertical, length: 600, clearHeight: 6000, N: 400}
    expect: {4.4.2-1: fail 1.17963}
  - name: 4.4.3-a vertical folds, compression, bending and shear, earthquake
    given: {folds: vertical, steel: Q235, situation: seismic, crestWidth: 100 mm, slopeWidth: 60 mm, troughWidth: 100 mm, foldDepth: 60 mm,
      plateThickness: 5 mm, length: 3600 mm, clearHeight: 2800 mm, N: 1200 kN, V: 1400 kN, Mx: 300 kN*m}
    expect: {omega_s: 1.1553, N_cr: 3902.4 kN, lambda_ns: 1.1191, phi_sigma: 0.58232, N_u: 2603.6 kN, N_edge: 1700 kN, V_u: 1949 kN,
      lambda_sc: 0.60172, rho_N: 1.8709, 4.4.3-1: pass 0.62692}
  - name: 4.4.3 compression, bending and shear with vertical folds, not met
    given: {folds: vertical, plateThickness: 5, clearHeight: 2800, N: 1700, V: 1500}
    expect: {4.4.3-1: fail 1.04278}
  - name: 4.4.2 uplift leaves nothing to buckle
    given: {folds: vertical, N: -870, Mx: 0, V: 0}
    expect: {4.4.2-1: not-applicable, 4.4.2/tension: pass 0.243227}
  - name: 4.4.2 uplift and moment yield one edge and compress the other
    given: {folds: vertical, N: -1500, Mx: 1500, V: 100}
    expect: {N_edge: 1000 kN, 4.4.2-1: pass, 4.4.2/tension: fail 1.11829}
  - name: 4.4.2 no edge is in tension
    given: {folds: vertical, N: 1000, Mx: 500}
    expect: {4.4.2/tension: not-applicable}
  - name: 4.4.2 tension and shear that just fit together
    given: {folds: vertical, N: -2000, Mx: 0, V: 1476}
    expect: {4.4.2/tension: pass}
  - name: 4.4.2 tension and shear that together exceed f
    given: {folds: vertical, N: -2000, Mx: 0, V: 1486}
    expect: {4.4.2/tension: outside-scope}
  - name: 4.4.2 a moment shows a bearing wall, whose axial force is then asked for
    given: {folds: vertical, Mx: 1500}
    expect: {4.4.2-1: needs-data}
