format: 1
from: example-design.yaml
subject: C1
examples:
  - name: 4.3.1-a horizontal folds, earthquake
    given: {steel: Q235, situation: seismic, crestWidth: 100 mm, slopeWidth: 60 mm, troughWidth: 100 mm, foldDepth: 60 mm,
      plateThickness: 4 mm, length: 3600 mm, clearHeight: 3000 mm, V: 1500 kN}
    expect: {gamma_c: 45 deg, D_x: 5.9528e+08 N*mm, D_y: 1045000 N*mm, H_s: 976400 N*mm, theta: 0.039148, beta: 0.24563, V_cr: 2192.9 kN,
      lambda_n: 0.94606, phi_tau_h: 0.7258, V_u: 1303.3 kN, 4.3.1-1: pass 0.92074}
  - name: 4.3.1-b horizontal folds, overloaded (the printed inequality would pass it)
    given: {steel: Q355, situation: persistent, building: {safetyClass: 2}, crestWidth: 80 mm, slopeWidth: 40 mm, troughWidth: 80 mm,
      foldDepth: 40 mm, plateThickness: 4 mm, length: 4800 mm, clearHeight: 3000 mm, V: 1000 kN}
    expect: {gamma_c: 45 deg, D_x: 2.7226e+08 N*mm, D_y: 1060900 N*mm, H_s: 961820 N*mm, theta: 0.056595, beta: 0.39975, V_cr: 954.67 kN,
      lambda_n: 2.0349, phi_tau_h: 0.2574, V_u: 874.25 kN, 4.3.1-1: fail 1.1438}
  - name: 4.3.2 threshold stiffness of one stiffener, not met
    given: {length: 6000, verticalStiffeners: {count: 1, inertia: 1.1e6}}
    expect: {4.3.2-1: fail 1.06827, stiffeners_credited: false}
  - name: 4.3.2 shear resistance of the two sub-panels, not met
    given: {length: 6000, V: 2500, verticalStiffeners: {count: 1, inertia: 2.5e6}}
    expect: {4.3.2/shear: fail 1.02078}
  - name: 4.3.2-a one stiffener above the threshold, equal sub-panels
    given: {steel: Q235, situation: seismic, crestWidth: 100 mm, slopeWidth: 60 mm, troughWidth: 100 mm, foldDepth: 60 mm,
      plateThickness: 4 mm, length: 6000 mm, clearHeight: 3000 mm, verticalStiffeners: {inertia: 2500000.0 mm4, count: 1}, V: 2800 kN}
    expect: {theta: 0.039148, beta_sp: 0.20469, mu_0: 164.27, mu_0p: 77.216, stiffeners_credited: true, phi_tau_h: 0.81834, V_u: 2449.1 kN,
      4.3.2/shear: pass 0.91462, 4.3.2-1: pass 0.47004}
  - name: 4.3.2-b negative threshold, stiffener not credited, whole width checked
    given: {steel: Q355, situation: persistent, building: {safetyClass: 2}, crestWidth: 100 mm, slopeWidth: 60 mm, troughWidth: 100 mm,
      foldDepth: 60 mm, plateThickness: 4 mm, length: 3000 mm, clearHeight: 3300 mm, verticalStiffeners: {inertia: 20000 mm4, count: 1},
      V: 1900 kN}
    expect: {theta: 0.039148, beta_sp: 0.093041, mu_0: 2.6284, mu_0p: -18.847, stiffeners_credited: false, phi_tau_h: 0.70853, V_u: 1504.1 kN,
      4.3.1-1: fail 1.2632, 4.3.2-1: outside-scope}
  - name: 4.3.3 threshold stiffness of two stiffeners, met
    given: {length: 9000, verticalStiffeners: {count: 2, section: flat, faces: one, outstand: 150, thickness: 12}}
    expect: {4.3.3-1: pass 0.926337}
  - name: 4.3.3 threshold stiffness of two stiffeners, not met
    given: {length: 9000, verticalStiffeners: {count: 2, section: flat, faces: one, outstand: 140, thickness: 12}}
    expect: {4.3.3-1: fail}
  - name: 4.3.3 threshold stiffness of two stiffeners, outside the standard
    given: {length: 9000, verticalStiffeners: {count: 3, section: flat, faces: one, outstand: 150, thickness: 12}}
    expect: {4.3.3-1: outside-scope}
  - name: 4.3.3 shear resistance of the three sub-panels, met
    given: {length: 9000, verticalStiffeners: {count: 2, section: flat, faces: one, outstand: 150, thickness: 12}, V: 3600}
    expect: {4.3.3/shear: pass 0.979946}
  - name: 4.3.3 shear resistance of the three sub-panels, not met
    given: {length: 9000, verticalStiffeners: {count: 2, section: flat, faces: one, outstand: 150, thickness: 12}, V: 3700}
    expect: {4.3.3/shear: fail}
  - name: 4.3.4 shear resistance of the beam, or added connectors, not met
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1600, edgeStiffeners: {count: 2, thickness: 10, inertia: 1.5e8,
      axialResistance: 2200}}
    expect: {4.3.4-1: fail}
  - name: 4.3.4 shear resistance of the beam, or added connectors, met
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1600, edgeStiffeners: {count: 2, thickness: 10, inertia: 1.5e8,
      axialResistance: 2200}, shearConnectors: true}
    expect: {4.3.4-1: pass}
  - name: 4.3.4 each free edge has an edge member, on the limit
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1800, edgeStiffeners: {count: 2, thickness: 10, inertia: 1.5e8,
      axialResistance: 2200}}
    expect: {4.3.4/edge-members: pass 1}
  - name: 4.3.4 each free edge has an edge member, beyond the limit
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1800, edgeStiffeners: {count: 1, thickness: 10, inertia: 1.5e8,
      axialResistance: 2200}}
    expect: {4.3.4/edge-members: fail}
  - name: 4.3.4 stiffness of the edge members, not met
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1800, edgeStiffeners: {count: 2, thickness: 10,
      inertia: 1.15e8, axialResistance: 2200}}
    expect: {4.3.4-2: fail}
  - name: 4.3.4 plate thickness of the edge members, not met
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1800, edgeStiffeners: {count: 2, thickness: 9.5,
      inertia: 1.5e8, axialResistance: 2200}}
    expect: {4.3.4/thickness: fail}
  - name: 4.3.4 resistance of the edge members, not met
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1800, edgeStiffeners: {count: 2, thickness: 10, inertia: 1.5e8,
      axialResistance: 1350}}
    expect: {4.3.4-3: fail}
  - name: 4.3.4-a corrugated wall clear of the columns, with edge members
    given: {length: 2000 mm, clearHeight: 2700 mm, freeEdges: 2, beamShearResistance: 1800, edgeStiffeners: {count: 2, thickness: 10,
      inertia: 1.5e+08 mm4, axialResistance: 2200}, steel: Q235, crestWidth: 100 mm, slopeWidth: 60 mm, troughWidth: 100 mm, foldDepth: 60 mm,
      plateThickness: 4 mm}
    expect: {phi_tau_h: 0.9396, V_y: 1376.8 kN, 4.3.4-1: pass 0.91788, 4.3.4-2: pass 0.78867, 4.3.4/thickness: pass 1, 4.3.4-3: pass 0.62582}
  - name: 4.3.4 connectors that are not stated are asked for
    subject: C1
    given: {length: 2000, clearHeight: 2700, freeEdges: 2, beamShearResistance: 1600, shearConnectors: null}
    expect: {4.3.4-1: needs-data}
  - name: 4.3.4 a missing edge member is one violation
    subject: C1
    given: {freeEdges: 2, edgeStiffeners: {count: 1}}
    expect: {3.3.3/edge: fail, 4.3.4/edge-members: fail repeated}
