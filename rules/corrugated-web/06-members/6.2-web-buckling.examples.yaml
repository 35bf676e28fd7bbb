format: 1
from: example-design.yaml
subject: B1
examples:
  - name: 6.2.7 formula 6.2.7-1 lacks data
    given: {wave: trapezoidal, crestWidth: 100, slopeRun: 40, troughWidth: 100}
    expect: {6.2.7-1: needs-data beam.shearBucklingFactor}
  - name: 6.2.7 formula 6.2.7-1 is met
    given: {wave: trapezoidal, shearBucklingFactor: 0.8}
    expect: {6.2.7-1: pass 0.47619}
  - name: 6.2.7 a failure stands beyond the fit
    given: {V: 200}
    pin: {lambda_s: 1.7}
    expect: {6.2.7-1: fail}
  - name: 6.2.7 just inside the fit
    given: {V: 100}
    pin: {lambda_s: 1.68}
    expect: {6.2.7-1: pass}
  - name: 6.2.7 just beyond the fit
    given: {V: 100}
    pin: {lambda_s: 1.7}
    expect: {6.2.7-1: outside-scope}
  - name: 6.2.7 formula 6.2.7-1 is met (2)
    given: {webDepth: 1500, webThickness: 6}
    expect: {6.2.7-1: pass no-caution}
  - name: 6.2.7 formula 6.2.7-1 is met (3)
    given: {webDepth: 1550}
    expect: {6.2.7-1: pass caution}
  - name: 6.2.7 formula 6.2.7-1 is met (4)
    given: {webThickness: 2}
    expect: {6.2.7-1: pass no-caution}
  - name: 6.2.7 formula 6.2.7-1 is met (5)
    given: {webThickness: 6.5}
    expect: {6.2.7-1: pass caution}
  - name: 6.2.7 formula 6.2.7-1 is met (6)
    given: {waveLength: 160}
    expect: {6.2.7-1: pass caution}
  - name: 6.2.7-a shear buckling of the web
    given: {webDepth: 750 mm, webThickness: 4 mm, steel: Q235B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm,
      situation: persistent, panelLength: 9000 mm, V: 350 kN}
    expect: {k_L: 6.1664, tau_crL: 2280.6 MPa, k_G: 95.125, tau_crG: 2491.9 MPa, tau_crI: 1682.3 MPa, lambda_s: 0.28399, phi_s: 0.98864,
      eta: 1.0, V_u: 370.74 kN, 6.2.7-1: pass 0.94406}
  - name: 6.2.7-b shear buckling of the web
    given: {webDepth: 1500 mm, webThickness: 2.5 mm, steel: Q345B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm,
      situation: persistent, panelLength: 24000 mm, V: 640 kN}
    expect: {k_L: 7.1564, tau_crL: 1033.9 MPa, k_G: 84.85, tau_crG: 439.3 MPa, tau_crI: 404.31 MPa, lambda_s: 0.70189, phi_s: 0.93924,
      eta: 1.0, V_u: 616.38 kN, 6.2.7-1: fail 1.0383}
  - name: 6.2.7-c shear buckling of the web
    given: {webDepth: 2400 mm, webThickness: 3 mm, steel: Q345B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm, situation: seismic,
      panelLength: 36000 mm, V: 1000 kN}
    expect: {k_L: 6.5992, tau_crL: 1372.8 MPa, k_G: 80.916, tau_crG: 179.26 MPa, tau_crI: 177.75 MPa, lambda_s: 1.0586, phi_s: 0.67409,
      eta: 1.0, V_u: 849.35 kN, 6.2.7-1: pass 0.9419}
  - name: 6.2.7-d shear buckling of the web
    given: {webDepth: 1200 mm, webThickness: 3 mm, steel: Q345B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm,
      situation: persistent, panelLength: 15000 mm, openingDiameter: 400 mm, V: 340 kN, openingShape: single-round}
    expect: {k_L: 6.6384, tau_crL: 1381 MPa, k_G: 88.883, tau_crG: 787.65 MPa, tau_crI: 684.19 MPa, lambda_s: 0.53956, phi_s: 0.97843,
      eta: 0.54444, V_u: 335.6 kN, 6.2.7-1: fail 1.0131}
  - name: 6.2.7-e shear buckling of the web
    given: {webDepth: 3600 mm, webThickness: 2 mm, steel: Q390B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm,
      situation: persistent, panelLength: 48000 mm, V: 350 kN}
    expect: {k_L: 7.8648, tau_crL: 727.16 MPa, k_G: 73.587, tau_crG: 59.16 MPa, tau_crI: 58.965 MPa, lambda_s: 1.9541, phi_s: 0.28575,
      eta: 1.0, V_u: 411.48 kN, 6.2.7-1: outside-scope}
  - name: 6.2.8 the fitted parameters
    expect: {kappa_2: 2289.69, omega_1: 47.4277, omega_2: 637.727}
  - name: 6.2.8 the middle branch begins at 0.5
    pin: {lambda_s: 0.53}
    expect: {phi_s: 0.9791}
  # Over the whole span the web resists about 850 kN, and local buckling alone allows 1240 kN.
  - name: 6.2.7 the panel length would decide
    subject: B1
    given: {webDepth: 2400, V: 1000}
    expect: {6.2.7-1: needs-data beam.panelLength}
  - name: 6.2.7 no stiffeners would save it
    subject: B1
    given: {webDepth: 2400, V: 1250}
    expect: {6.2.7-1: fail}
