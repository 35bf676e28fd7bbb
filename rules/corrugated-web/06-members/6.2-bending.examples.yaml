format: 1
from: example-design.yaml
subject: B1
examples:
  - name: 6.2.1 no end moments
    given: {M1: 0, M2: 0}
    expect: {k_M: 1, M_max: 500 kN*m}
  - name: 6.2.1 formula 6.2.1-1 is not met
    given: {Mx: -916}
    expect: {6.2.1-1: fail}
  - name: 6.2.1-a bending strength
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 1000 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      Mx: 915 kN*m}
    expect: {W_nx: 3.0000e+06 mm3, W_ny: 250000 mm3, gamma_y: 1.2, 6.2.1-1: pass 1}
  - name: 6.2.1-b bending strength
    subject: G1
    given: {flangeWidth: 350 mm, flangeThickness: 20 mm, webDepth: 1200 mm, webThickness: 5 mm, steel: Q345B, situation: persistent,
      Mx: 2000 kN*m, My: 50 kN*m}
    expect: {W_nx: 8.4000e+06 mm3, W_ny: 816670 mm3, gamma_y: 1.0, 6.2.1-1: fail 1.0146}
  - name: 6.2.2 formula 6.2.2-1 is not met
    given: {V: -526}
    expect: {6.2.2-1: fail}
  - name: 6.2.2 formula 6.2.2-1 is met
    given: {V: 100, openingDiameter: 660, openingShape: single-round}
    expect: {6.2.2-1: pass 0.560224}
  - name: 6.2.2 formula 6.2.2-1 has no answer
    given: {openingDiameter: 670, openingShape: single-round}
    expect: {6.2.2-1: outside-scope}
  - name: 6.2.2 formula 6.2.2-1 has no answer (2)
    given: {openingDiameter: 200, openingShape: other}
    expect: {6.2.2-1: outside-scope}
  - name: 6.2.2-a shear strength
    given: {webDepth: 1000 mm, webThickness: 3 mm, steel: Q345B, situation: persistent, V: 525 kN}
    expect: {A_wn: 3000 mm2, 6.2.2-1: pass 1}
  - name: 6.2.3 a deep wave is flagged
    given: {waveDepth: 50}
    expect: {6.9.7/main-beam: pass caution}
  - name: 6.2.3 the usual wave is not
    expect: {6.9.7/main-beam: pass no-caution}
  - name: 6.2.3 another scheme takes the deflection of the analysis
    given: {loadScheme: other-span, deflection: -20}
    expect: {Delta: 20 mm}
  - name: 6.2.3-a deflection with web shear
    subject: R1
    given: {flangeWidth: 200 mm, flangeThickness: 10 mm, webDepth: 900 mm, webThickness: 2.5 mm, span: 21000 mm, loadScheme: simple-uniform,
      serviceLoad: 4.8 kN/m, building: {roofSlope: 2 %}}
    expect: {Delta_M: 72.846 mm, Delta: 74.63 mm, 6.9.7/slope-2.00: fail 1.0661}
  - name: 6.2.3-b deflection with web shear
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 600 mm, webThickness: 3 mm, span: 3500 mm, servicePointLoad: 70 kN, serviceLoad: null,
     
      loadScheme: cantilever-point}
    expect: {Delta_M: 8.9933 mm, Delta: 11.059 mm, 6.9.7/main-beam: pass 0.63195}
  - name: 6.2.5 both flanges are compressed
    given: {M2: -200, bottomSupportSpacing: 6000}
    expect: {l_b: 6000 mm}
  - name: 6.2.5 the top flange governs in sagging
    given: {M2: -200, bottomSupportSpacing: 3000}
    expect: {l_b: 4500 mm}
  - name: 6.2.5 formula 6.2.5-1 does not apply
    given: {deck: true}
    expect: {6.2.5-1: not-applicable}
  - name: 6.2.5 formula 6.2.5-1 is not met
    given: {deck: true, Mx: -700}
    expect: {6.2.5-1: fail}
  - name: 6.2.5 formula 6.2.5-1 lacks data
    given: {momentFactor: null, Mx: 560}
    expect: {6.2.5-1: needs-data beam.momentFactor}
  - name: 6.2.5 formula 6.2.5-1 is met
    subject: K1
    given: {N: -50, momentFactor: 1, Mx: 520}
    expect: {6.2.5-1: pass 0.79563}
  - name: 6.2.5 formula 6.2.5-1 does not apply (2)
    subject: K1
    expect: {6.2.5-1: not-applicable}
  - name: 6.2.5-a lateral-torsional buckling
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 1000 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      topSupportSpacing: 4500 mm, Mx: 520 kN*m, momentFactor: 1.0}
    expect: {M_cr: 1610.6 kN*m, n_b: 1.2549, lambda_b: 0.80163, phi_b: 0.71428, 6.2.5-1: pass 0.79563}
  - name: 6.2.5-b lateral-torsional buckling
    given: {flangeWidth: 300 mm, flangeThickness: 16 mm, webDepth: 900 mm, webThickness: 4 mm, steel: Q235B, situation: seismic,
      topSupportSpacing: 1500 mm, Mx: 1200 kN*m, momentFactor: 1.0}
    expect: {M_cr: 29870 kN*m, n_b: 1.3786, lambda_b: 0.18436, phi_b: 1.0, 6.2.5-1: fail 1.0336}
  - name: 6.2.5 a small weak-axis moment is left to the reviewer
    subject: B1
    given: {Mx: 620, My: 7.6}
    expect: {6.2.5-1: pass 0.94863}
  - name: 6.2.5 a larger one that would fail it has no answer
    subject: B1
    given: {Mx: 620, My: 7.7}
    expect: {6.2.5-1: outside-scope}
  - name: 6.2.5 and one that would not fail it passes
    subject: B1
    given: {Mx: 400, My: 20}
    expect: {6.2.5-1: pass 0.61202}
  - name: 6.2.5 a sagging end loads the top flange too
    subject: B1
    given: {Mx: -500, M1: -500, M2: 480, topSupportSpacing: 9000}
    expect: {l_b: 9000 mm}
  # Both flanges carry the same force, so the narrower governs: 900/(200 x 12 x 1000) = 375 MPa.
  - name: 6.2.1 a narrower bottom flange
    subject: G1
    given: {flangeWidth: 320, bottomFlangeWidth: 200, flangeArea: 6240, modulusX: 2400000, modulusY: 254800, Mx: 900}
    expect: {6.2.1-1: fail 1.2295 caution}
  - name: 6.2.1 the two flanges give its properties
    subject: G1
    given: {flangeWidth: 320, bottomFlangeWidth: 200}
    expect: {A_f: 6240 mm2, W_x: 2400000 mm3, W_y: 254800 mm3, i_x: 486.504 mm, i_y: 80.8290 mm}
  - name: 6.2.1 a wider bottom flange adds nothing
    subject: G1
    given: {section: unequal-I, bottomFlangeWidth: 300, modulusX: 3500000}
    expect: {W_x: 3000000 mm3}
  - name: 6.2.2 shear that only the small end cannot carry
    subject: B1
    given: {smallEndWebDepth: 500, V: 400}
    expect: {6.2.2-1: needs-data beam.depthAtShear, 6.2.7-1: needs-data beam.depthAtShear}
  - name: 6.2.2 shear that neither end can carry
    subject: B1
    given: {smallEndWebDepth: 500, V: 600}
    expect: {6.2.2-1: fail, 6.2.7-1: fail}
  - name: 6.2.2 shear that is placed at the small end
    subject: B1
    given: {smallEndWebDepth: 500, depthAtShear: 500, V: 400}
    expect: {6.2.2-1: fail, 6.2.7-1: fail}
  - name: 6.2.2 an opening with no size
    subject: B1
    given: {openingShape: single-round}
    expect: {6.2.2-1: needs-data beam.openingDiameter}
  - name: 6.2.3 an analysed deflection above that of the formula
    subject: B1
    given: {deflection: 35}
    expect: {Delta: 35 mm, 6.9.7/main-beam: fail caution}
  - name: 6.2.3 an analysed deflection with no load given
    subject: B1
    given: {serviceLoad: null, deflection: 15}
    expect: {Delta: 15 mm}
  # Over 6 m the rafter resists 503 kN*m.
  - name: 6.2.4 sheeting on purlins is no deck
    subject: R1
    given: {deck: true, topSupportSpacing: 6000, Mx: 650}
    expect: {6.2.5-1: fail caution}
  - name: 6.2.4 nor need a sheeted rafter say so
    subject: R1
    given: {deck: null, topSupportSpacing: 6000, Mx: 650}
    expect: {6.2.5-1: fail}
  - name: 6.2.5 a deck leaves the bottom flange to its own supports
    subject: B1
    given: {deck: true, topSupportSpacing: null, Mx: 500, M1: -200}
    expect: {l_b: 4500 mm}
  - name: 6.2.5 a cantilever that never hogs
    subject: B1
    given: {loadScheme: cantilever-uniform}
    expect: {6.2.5/hogging: needs-data}
  - name: 6.2.5 a span need not
    subject: B1
    expect: {6.2.5/hogging: none}
  - name: 6.2.6 the least factor of a span proves a pass
    subject: B1
    given: {momentFactor: null}
    expect: {beta_used: 0.69, 6.2.5-1: pass assumed}
  - name: 6.2.6 that of a cantilever is asked for
    subject: B1
    given: {momentFactor: null, loadScheme: cantilever-uniform, Mx: -100}
    expect: {6.2.5-1: needs-data beam.momentFactor}
  - name: 6.2.6 a factor beyond that of a braced span
    subject: B1
    given: {momentFactor: 2}
    expect: {beta_used: 1.2}
  # xi = 12000 x 12/(250 x 1024) = 0.5625.
  - name: 6.2.6 a factor beyond that of an unbraced span
    subject: B1
    given: {topSupportSpacing: 12000}
    expect: {beta_used: 0.763125}
  - name: 6.2.6 and of a stocky one
    subject: B1
    given: {topSupportSpacing: 12000, webDepth: 300, flangeThickness: 20}
    expect: {beta_used: 0.95}
  - name: 6.2.6 a factor beyond the whole table
    subject: B1
    given: {momentFactor: 3, loadScheme: other-span}
    expect: {beta_used: 2.3}
  # xi = 7500 x 12/(250 x 1024) = 0.35156.
  - name: 6.2.6 wheels on an unbraced crane beam
    subject: G1
    given: {topSupportSpacing: 7500, momentFactor: 1.5}
    expect: {beta_used: 0.793281}
  - name: 6.2.6 and on a stocky one
    subject: G1
    given: {topSupportSpacing: 7500, momentFactor: 1.5, webDepth: 250, flangeThickness: 25}
    expect: {beta_used: 1.09}
  - name: 6.2.6 a braced crane beam
    subject: G1
    given: {topSupportSpacing: 3750, momentFactor: 3}
    expect: {beta_used: 2.3}
  - name: 6.2.6 the end moments of a column give its factor
    subject: K1
    given: {outOfPlane: end-moments, M1: 300, M2: 0, momentFactor: 2}
    expect: {beta_used: 1.3}
  - name: 6.2.6 a column with other moments
    subject: K1
    given: {momentFactor: 3}
    expect: {beta_used: 2.3}
  - name: 6.2.3 a uniform load too small for the moment
    subject: B1
    given: {serviceLoad: 5, Mx: 594}
    expect: {w_k: 20 kN/m}
  - name: 6.2.3 a point load too small for the moment
    subject: B1
    given: {loadScheme: simple-point, serviceLoad: null, servicePointLoad: 5, Mx: 495}
    expect: {P_k: 100 kN}
  - name: 6.2.3 a uniform load too small for a cantilever
    subject: B1
    given: {loadScheme: cantilever-uniform, span: 4000, serviceLoad: 5, Mx: -264}
    expect: {w_k: 20 kN/m}
  - name: 6.2.3 a point load too small for a cantilever
    subject: B1
    given: {loadScheme: cantilever-point, span: 4000, serviceLoad: null, servicePointLoad: 5, Mx: -330}
    expect: {P_k: 50 kN}
