format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 9.1.2 is met
    expect: {9.1.2: pass no-caution}
  - name: 9.1.2 is not met
    given: {frameConnection: direct}
    expect: {9.1.2: fail caution}
  - name: 9.2.1 formula 9.2.1-1 has no answer
    given: {fixedEdges: 2}
    expect: {9.2.1-1: outside-scope}
  - name: 9.2.1 formula 9.2.1-1 is met
    given: {ridges: vertical, V: -2000}
    expect: {9.2.1-1: pass 0.93661}
  - name: 9.2.1-a shear buckling of single walls
    given: {ridges: horizontal, length: 3000 mm, height: 3000 mm, plateThickness: 6 mm, waveDepth: 80 mm, crestWidth: 100 mm,
      slopeRun: 80 mm, troughWidth: 100 mm, steel: Q235B, V: 2000 kN, situation: persistent}
    expect: {D_x: 1.5130e+09 N*mm, D_y: 3441200 N*mm, H_s: 3377400 N*mm, theta: 0.046807, beta: 0.21838, k_b: 64.706, V_cr: 7126.6 kN,
      lambda_ns: 0.58674, phi_s: 0.94905, V_u: 2135.4 kN, 9.2.1-1: pass 0.93661}
  - name: 9.2.1-b shear buckling of single walls
    given: {ridges: horizontal, length: 4200 mm, height: 3300 mm, plateThickness: 5 mm, waveDepth: 80 mm, crestWidth: 100 mm,
      slopeRun: 80 mm, troughWidth: 100 mm, steel: Q345B, V: 3000 kN, situation: seismic}
    expect: {D_x: 1.2608e+09 N*mm, D_y: 1991400 N*mm, H_s: 1954500 N*mm, theta: 0.039006, beta: 0.25372, k_b: 64.881, V_cr: 3882.9 kN,
      lambda_ns: 1.0403, phi_s: 0.61626, V_u: 2264.8 kN, 9.2.1-1: fail 1.0597}
  - name: 9.2.1-c shear buckling of single walls
    given: {ridges: vertical, length: 2100 mm, height: 4200 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 80 mm, slopeRun: 40 mm,
      troughWidth: 80 mm, steel: Q345B, V: 800 kN, situation: persistent}
    expect: {D_x: 2.7152e+08 N*mm, D_y: 1060900 N*mm, H_s: 961820 N*mm, theta: 0.056671, beta: 0.50002, k_b: 68.906, V_cr: 556.86 kN,
      lambda_ns: 1.7374, phi_s: 0.36665, V_u: 538.97 kN, 9.2.1-1: fail 1.4843}
  - name: 9.2.1-d shear buckling of single walls
    given: {ridges: horizontal, length: 6000 mm, height: 3000 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 80 mm, slopeRun: 40 mm,
      troughWidth: 80 mm, steel: Q345B, V: 2700 kN, situation: seismic, stiffeners: both-faces, stiffenerAngle: 90, subPanelWidth: 3000,
      stiffenerDepth: 50, stiffenerThickness: 8}
    expect: {D_x: 2.7152e+08 N*mm, D_y: 1060900 N*mm, H_s: 961820 N*mm, theta: 0.056671, beta: 0.50002, k_b: 195.7, V_cr: 2214.2 kN,
      lambda_ns: 1.4727, phi_s: 0.49568, V_u: 2081.9 kN, 9.2.1-1: fail 1.0375}
  - name: 9.2.1-e shear buckling of single walls
    given: {ridges: vertical, length: 6000 mm, height: 3000 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 80 mm, slopeRun: 40 mm,
      troughWidth: 80 mm, steel: Q345B, V: 1600 kN, situation: persistent}
    expect: {D_x: 2.7152e+08 N*mm, D_y: 1060900 N*mm, H_s: 961820 N*mm, theta: 0.056671, beta: 0.12501, k_b: 63.999, V_cr: 2896.4 kN,
      lambda_ns: 1.2877, phi_s: 0.49469, V_u: 2077.7 kN, 9.2.1-1: outside-scope, printed.V_u: 1077.95 kN}
  - name: 9.2.2 too wide a sub-panel
    given: {stiffeners: both-faces, stiffenerAngle: 90, stiffenerDepth: 100, stiffenerThickness: 10, subPanelWidth: 1600}
    expect: {stiffened: false}
  - name: 9.2.2 too weak a stiffener
    given: {stiffeners: both-faces, stiffenerAngle: 90, stiffenerDepth: 20, stiffenerThickness: 10, subPanelWidth: 1500}
    expect: {stiffened: false}
  - name: 9.2.2 the first branches
    pin: {lambda_ns: 0.7}
    expect: {phi_stiff: 0.93287}
  - name: 9.2.2 just past the first branches
    pin: {lambda_ns: 0.85}
    expect: {phi_stiff: 0.858824, phi_plain: 0.835552}
  - name: 9.2.2 just into the last branch
    pin: {lambda_ns: 1.1}
    expect: {phi_plain: 0.579091}
  - name: 9.2.2-a stability factor of single walls
    pin: {lambda_ns: 1.05}
    expect: {phi_s: 0.6071}
  - name: 9.2.3 is not met
    given: {stiffenerDepth: 20, stiffenerThickness: 8, stiffeners: both-faces}
    expect: {9.2.3: fail}
  - name: 9.2.3 has no answer
    given: {stiffenerDepth: 20, stiffenerThickness: 8, stiffeners: one-face}
    expect: {9.2.3: outside-scope}
  - name: 9.2.3-a rigidity of stiffeners
    given: {length: 6000 mm, plateThickness: 4 mm, waveDepth: 40 mm, crestWidth: 80 mm, slopeRun: 40 mm, troughWidth: 80 mm,
      stiffenerDepth: 50 mm, stiffenerThickness: 8 mm, steel: Q345B, stiffeners: both-faces}
    expect: {I_a: 83333 mm4, b_st: 25 mm, EI_st: 1.8403e+11 N*mm2, EI_req: 1.5913e+11 N*mm2, 9.2.3: pass 0.8647}
  - name: 9.2.3 a stiffener with no word on its faces
    subject: W1
    given: {stiffenerDepth: 80}
    expect: {9.2.3: needs-data}
  # 206000 x (341333 + 640 x 80^2).
  - name: 9.2.3 properties beyond the flat bar
    subject: W1
    given: {stiffenerDepth: 80, stiffenerThickness: 8, stiffenerArea: 2000, stiffenerInertia: 9000000, stiffenerOffset: 90}
    expect: {EI_st: 914.091 kN*m2}
  - name: 9.2.1 a shear strength better than the grade
    subject: W1
    given: {fv: 200}
    expect: {f_v: 125 MPa}
