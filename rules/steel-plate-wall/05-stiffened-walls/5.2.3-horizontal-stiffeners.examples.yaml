format: 1
from: example-design.yaml
subject: S1
examples:
  - name: 5.2.3-a closed horizontal stiffeners, shear above the unstiffened strength, earthquake
    given: {stiffening: horizontal, beamTorsionConstant: 0, steel: Q235, situation: seismic, length: 2400 mm, clearHeight: 3000 mm,
      plateThickness: 12 mm, horizontalStiffeners: {inertia: 2e+07 mm4, count: 3, section: closed}, N: 1200 kN, V: 2200 kN, Mx: 300 kN*m}
    pin: {J_sx1: 3000000.0 mm4, J_sx2: 3000000.0 mm4}
    expect: {a_y: 750 mm, mu_y: 0.6033, sigma_cr_c: 130.95 MPa, sigma_h_e: 142.01 MPa, phi_c: 0.4241, xi_sp: 1.0844, rho_c_h: 0.4639,
      I_sx_sigma_th: 1.1414e+07 mm4, phi_0_tau: 0.26971, phi_sp_tau: 1, I_sx_tau_th: 6060000 mm4, I_sx_min: 1.1414e+07 mm4,
      5.2.3-24: pass 0.57071, 5.2.3-22: pass 0.48889, 5.2.3/sub-panel: pass 0.58874}
  - name: 5.2.3-b open horizontal stiffeners without torsional restraint, low shear, too flexible
    given: {stiffening: horizontal, beamTorsionConstant: 0, steel: Q355, situation: persistent, building: {safetyClass: 2}, length: 3000 mm,
      clearHeight: 3000 mm, plateThickness: 14 mm, horizontalStiffeners: {inertia: 3000000.0 mm4, count: 2}, N: 1000 kN, V: 900 kN,
      Mx: 0 kN*m}
    pin: {J_sx1: 0 mm4, J_sx2: 0 mm4}
    expect: {a_y: 1000 mm, mu_y: 1, sigma_cr_c: 36.492 MPa, sigma_h_e: 45.052 MPa, phi_c: 0.099585, xi_sp: 1.2346, rho_c_h: 0.17275,
      I_sx_sigma_th: 1.1821e+07 mm4, phi_0_tau: 0.18449, phi_sp_tau: 0.8457, I_sx_tau_th: 4.5942e+07 mm4, I_sx_min: 1.1821e+07 mm4,
      5.2.3-23: fail 3.9402, 5.2.3-22: pass 0.14479, 5.2.3/sub-panel: pass 0.47286}
  - name: 5.2.3 compression threshold of the horizontal stiffeners, met
    given: {stiffening: horizontal, beamTorsionConstant: 2e6, length: 1400, horizontalStiffeners: {count: 1}}
    expect: {5.2.3-23: pass 0.000454668, rho_c_h: 0.164207}
  - name: 5.2.3 compression threshold of the horizontal stiffeners, met (2)
    given: {stiffening: horizontal, beamTorsionConstant: 2e6, length: 1050}
    expect: {5.2.3-23: pass 0.000814806}
  - name: 5.2.3 compression threshold of the horizontal stiffeners, met (3)
    given: {stiffening: horizontal, beamTorsionConstant: 0, length: 600, horizontalStiffeners: {count: 1, thickness: 2}}
    expect: {5.2.3-23: pass 0.000100862, xi_sp: 4}
  - name: 5.2.3 shear threshold of the horizontal stiffeners, just inside the limit
    given: {stiffening: horizontal, length: 2400, plateThickness: 12, steel: Q235B, beamTorsionConstant: 0, N: 500, Mx: 200, V: 2800,
      horizontalStiffeners: {inertia: 15230000}}
    pin: {J_sx1: 0 mm4}
    expect: {5.2.3-15: pass 0.997906}
  - name: 5.2.3 shear threshold of the horizontal stiffeners, beyond the limit
    given: {stiffening: horizontal, length: 2400, plateThickness: 12, steel: Q235B, beamTorsionConstant: 0, N: 500, Mx: 200, V: 2800,
      horizontalStiffeners: {inertia: 14890000}}
    pin: {J_sx1: 0 mm4}
    expect: {5.2.3-15: fail}
  - name: 5.2.3 threshold under shear and compression, just inside the limit
    given: {stiffening: horizontal, length: 2400, plateThickness: 12, steel: Q235B, beamTorsionConstant: 0, N: 1400, Mx: 200, V: 3400,
      horizontalStiffeners: {inertia: 19990000}}
    pin: {J_sx1: 0 mm4}
    expect: {5.2.3-24: pass 0.998194}
  - name: 5.2.3 threshold under shear and compression, beyond the limit
    given: {stiffening: horizontal, length: 2400, plateThickness: 12, steel: Q235B, beamTorsionConstant: 0, N: 1400, Mx: 200, V: 3400,
      horizontalStiffeners: {inertia: 19550000}}
    pin: {J_sx1: 0 mm4}
    expect: {5.2.3-24: fail}
  - name: 5.2.3 shear with horizontal stiffeners, not met
    given: {stiffening: horizontal, length: 2400, plateThickness: 12, steel: Q235B, beamTorsionConstant: 0, N: 500, Mx: 200, V: 3600}
    pin: {J_sx1: 0 mm4}
    expect: {5.2.3-22: fail 1.09907}
  - name: 5.2.3 shear with horizontal stiffeners, outside the standard
    given: {stiffening: horizontal, length: 2400, plateThickness: 12, steel: Q235B, beamTorsionConstant: 0, N: 500, Mx: 200, V: 2800,
      horizontalStiffeners: {inertia: 1e6}}
    pin: {J_sx1: 0 mm4}
    expect: {5.2.3-22: outside-scope}
  - name: 5.2.3 sub-panel under all stresses, not met
    given: {stiffening: horizontal, length: 2400, plateThickness: 12, steel: Q235B, beamTorsionConstant: 0, N: 800, Mx: 200, V: 2800}
    pin: {J_sx1: 0 mm4}
    expect: {5.2.3/sub-panel: fail 1.35869}
  - name: 5.2.3 stiffeners that stop short of the frame
    subject: S1
    given: {stiffening: horizontal, beamTorsionConstant: 0, stiffenersReachColumns: false}
    expect: {5.2.3-23: outside-scope}
  - name: 5.2.3 stiffeners that are too slight fail, wherever they end
    subject: S1
    given: {stiffening: horizontal, beamTorsionConstant: 0, stiffenersReachColumns: false, horizontalStiffeners: {outstand: 20}}
    expect: {5.2.3-23: fail}
