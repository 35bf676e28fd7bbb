format: 1
from: example-design.yaml
subject: CB
examples:
  - name: 8.2.1 the wider flange
    expect: {b_f: 250 mm}
  - name: 8.2.1 an interior span on decking with one row
    given: {region: interior-span, loadScheme: other-span, contact: decking, clearSpacing: 1200}
    expect: {l_e: 7200 mm, b_e: 1200 mm}
  - name: 8.2.1 an end span on decking with two rows
    given: {region: end-span, loadScheme: other-span, contact: decking, connectorRows: 2, rowSpacing: 100, edgeBeam: true, overhang: 1000}
    expect: {l_e: 9600 mm, b_e: 1540 mm}
  - name: 8.2.1 a short edge beam
    given: {span: 3000, edgeBeam: true, overhang: 1000}
    expect: {b_e1: 500 mm}
  - name: 8.2.1-a effective slab width
    given: {region: simple, span: 12000 mm, topFlangeWidth: 250 mm, slabThickness: 120 mm, clearSpacing: 2750 mm}
    expect: {l_e: 12000 mm, b_0: 250 mm, b_e1: 720 mm, b_e2: 720 mm, b_e: 1690 mm}
  - name: 8.2.1-b effective slab width
    given: {region: support, contact: haunch, span: 9000 mm, adjacentSpan: 7500 mm, topFlangeWidth: 200 mm, slabThickness: 130 mm,
      haunchHeight: 80 mm, haunchWidth: 480 mm, overhang: 300 mm, clearSpacing: 2520 mm, edgeBeam: true, loadScheme: other-span}
    expect: {l_e: 3300 mm, b_0: 360 mm, b_e1: 300 mm, b_e2: 550 mm, b_e: 1210 mm}
  - name: 8.2.2 moment lacks data
    given: {Mx: -100}
    expect: {8.2.2/moment: needs-data}
  - name: 8.2.2-a sagging resistance
    given: {steelDepth: 700 mm, topFlangeWidth: 200 mm, topFlangeThickness: 12 mm, bottomFlangeWidth: 250 mm, bottomFlangeThickness: 16 mm,
      steel: Q345B, slabThickness: 120 mm, concrete: C40, Mx: 950 kN*m, situation: persistent}
    pin: {b_e: 1640 mm}
    expect: {neutralAxis: slab, x: 62.316 mm, y: 523.59 mm, M_u: 1022.1 kN*m, 8.2.2-1: pass 0.9295}
  - name: 8.2.2-b sagging resistance
    given: {steelDepth: 900 mm, topFlangeWidth: 300 mm, topFlangeThickness: 20 mm, bottomFlangeWidth: 350 mm, bottomFlangeThickness: 25 mm,
      steel: Q345B, slabThickness: 100 mm, contact: haunch, haunchHeight: 50 mm, concrete: C30, Mx: 3100 kN*m, situation: seismic}
    pin: {b_e: 1500 mm}
    expect: {neutralAxis: top-flange, M_u: 2537.6 kN*m, 8.2.2-1: fail 1.0384}
  - name: 8.2.2-c sagging resistance
    given: {steelDepth: 1100 mm, topFlangeWidth: 200 mm, topFlangeThickness: 12 mm, bottomFlangeWidth: 450 mm, bottomFlangeThickness: 30 mm,
      steel: Q345B, slabThickness: 100 mm, concrete: C30, Mx: 3500 kN*m, situation: persistent}
    pin: {b_e: 1200 mm}
    expect: {neutralAxis: bottom-flange, M_u: 2752.2 kN*m, 8.2.2-1: fail 1.2717}
  - name: 8.2.3 moment lacks data
    given: {region: support, loadScheme: other-span}
    expect: {8.2.3/moment: needs-data}
  - name: 8.2.3 support lacks data
    given: {region: end-span, loadScheme: other-span}
    expect: {8.2.3/support: needs-data}
  - name: 8.2.3-a hogging resistance
    given: {steelDepth: 700 mm, topFlangeWidth: 250 mm, topFlangeThickness: 16 mm, bottomFlangeWidth: 250 mm, bottomFlangeThickness: 16 mm,
      steel: Q345B, rebar: HRB400, rebarArea: 2011 mm2, rebarHeight: 98 mm, Mx: -880 kN*m, situation: persistent}
    expect: {T_s: 723.96 kN, M_uh: 924.95 kN*m, 8.2.3-1: pass 0.9514}
  - name: 8.2.3-b hogging resistance
    given: {steelDepth: 800 mm, topFlangeWidth: 200 mm, topFlangeThickness: 12 mm, bottomFlangeWidth: 320 mm, bottomFlangeThickness: 22 mm,
      steel: Q345B, rebar: HRB400, rebarArea: 1539 mm2, rebarHeight: 96 mm, Mx: -1300 kN*m, situation: seismic}
    expect: {T_s: 554.04 kN, M_uh: 1062.8 kN*m, 8.2.3-1: fail 1.0397}
  - name: 8.2.4 formula 8.2.4-1 is not met
    given: {V: 360, shearSpan: 970, loadScheme: other-span}
    expect: {8.2.4-1: fail}
  - name: 8.2.4 formula 8.2.4-1 is not met (2)
    given: {V: 360, loadScheme: other-span, shearSpan: 600, Mx: -100}
    expect: {8.2.4-1: fail}
  - name: 8.2.4-a shear strength of composite beams
    given: {shearSpan: 3000 mm, slabThickness: 120 mm, steelDepth: 828 mm, webThickness: 3 mm, steel: Q345B, V: 420 kN, situation: persistent}
    expect: {lambda_v: 25.0, V_c: 0 kN, V_uc: 420 kN, 8.2.4-1: pass 1}
  - name: 8.2.4-b shear strength of composite beams
    given: {shearSpan: 960 mm, slabThickness: 120 mm, steelDepth: 700 mm, webThickness: 3 mm, steel: Q345B, concrete: C40, V: 650 kN,
      situation: seismic, loadScheme: null}
    pin: {b_e: 1640 mm}
    expect: {lambda_v: 8.0, V_c: 230.82 kN, V_uc: 583.62 kN, 8.2.4-1: pass 0.94667}
  - name: 8.2.5 formula 8.2.5-1 is met
    expect: {8.2.5-1: pass}
  - name: 8.2.5 the slab takes no more than its share
    given: {V: 300, webV: 10}
    pin: {V_c: 100 kN}
    expect: {V_1: 200 kN}
  - name: 8.2.5 beyond the fit
    given: {V: 50}
    pin: {lambda_s: 1.7}
    expect: {8.2.5-1: outside-scope}
  - name: 8.2.5-a shear buckling of composite beams
    given: {steelDepth: 1028 mm, webThickness: 3 mm, steel: Q345B, V: 470 kN, situation: persistent}
    pin: {phi_s: 0.86}
    expect: {V_1: 470 kN, V_u: 451.5 kN, 8.2.5-1: fail 1.041}
  - name: 8.2.5-b shear buckling of composite beams
    given: {steelDepth: 1228 mm, webThickness: 3 mm, span: 15000 mm, openingDiameter: 300 mm, wave: sinusoidal, waveDepth: 45 mm,
      waveLength: 150 mm, steel: Q345B, V: 410 kN, situation: persistent, openingShape: single-round}
    expect: {lambda_s: 0.53956, phi_s: 0.97843, eta: 0.64687, V_1: 410 kN, V_u: 398.74 kN, 8.2.5-1: fail 1.0282}
  - name: 8.2.1 rows wider than the flange
    subject: CB
    given: {contact: decking, connectorRows: 2, rowSpacing: 400}
    expect: {b_0: 200 mm}
  # The bars are at most 126 mm up: 4000 x 305 x 700 + 2000 x 360 x 126.
  - name: 8.2.3 bars above the slab
    subject: CB
    given: {rebarArea: 2000, rebarHeight: 400}
    expect: {M_uh: 944.72 kN*m}
  - name: 8.2.4 the shear span would decide
    subject: CB
    given: {loadScheme: other-span, V: 400}
    expect: {8.2.4-1: needs-data}
  - name: 8.2.4 a quarter of a short span would decide
    subject: CB
    given: {span: 3800, V: 400}
    expect: {8.2.4-1: needs-data}
  - name: 8.2.5 the shear span would decide
    subject: CB
    given: {loadScheme: other-span, V: 400, webV: 200}
    expect: {8.2.5-1: needs-data}
  - name: 8.2.4 a short shear span under a uniform load
    subject: CB
    given: {shearSpan: 600, V: 400}
    expect: {lambda_v: 25, 8.2.4-1: fail caution}
  - name: 8.2.4 a short shear span under a load at midspan
    subject: CB
    given: {shearSpan: 600, loadScheme: simple-point}
    expect: {lambda_v: 50}
  - name: 8.2.5 the share of the web would decide
    subject: CB
    given: {loadScheme: other-span, shearSpan: 600, V: 400}
    expect: {8.2.5-1: needs-data}
  - name: 8.2.5 the stated share decides
    subject: CB
    given: {loadScheme: other-span, shearSpan: 600, V: 400, webV: 400}
    expect: {8.2.5-1: fail}
  - name: 8.2.5 a long shear span leaves the slab no share
    subject: CB
    given: {loadScheme: other-span, shearSpan: 3000, V: 400}
    expect: {8.2.5-1: fail}
  - name: 8.2.5 the panel length would decide
    subject: CB
    given: {steelDepth: 2428, V: 1000}
    expect: {8.2.5-1: needs-data}
  - name: 8.2.5 the stated panel decides
    subject: CB
    given: {steelDepth: 2428, V: 1000, panelLength: 12000}
    expect: {8.2.5-1: fail}
