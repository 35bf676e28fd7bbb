format: 1
from: example-design.yaml
subject: CB
examples:
  - name: 8.2.6 studs is met
    given: {connector: stud}
    expect: {8.2.6/studs: pass}
  - name: 8.2.6 studs is not met
    given: {connector: channel}
    expect: {8.2.6/studs: fail}
  - name: 8.2.6 formula 8.2.6-3 is not met
    given: {connectorsPerZone: 24}
    expect: {8.2.6-3: fail caution}
  - name: 8.2.6 formula 8.2.6-3 is met
    given: {region: support, Mx: -300, loadScheme: other-span, rebarArea: 2000, connectorsPerZone: 12}
    expect: {8.2.6-3: pass 0.839757}
  - name: 8.2.6 another connector
    given: {connector: other, connectorResistance: 90}
    expect: {N_vc: 90 kN}
  - name: 8.2.6 studs on decking
    given: {contact: decking, deckingFactor: 0.6}
    expect: {N_vc: 47.6328 kN}
  - name: 8.2.6 channel-welds is met
    given: {connector: channel, channelFlangeThickness: 8, channelWebThickness: 5, channelLength: 150, concrete: C30, channelSteel: Q235B,
      channelWeldSize: 8}
    expect: {8.2.6/channel-welds: pass 0.915529}
  - name: 8.2.6 channel-welds is not met
    given: {connector: channel, channelFlangeThickness: 8, channelWebThickness: 5, channelLength: 150, concrete: C30, channelSteel: Q235B,
      channelWeldSize: 7}
    expect: {8.2.6/channel-welds: fail}
  - name: 8.2.6-a shear connectors
    given: {connector: stud, studDiameter: 19 mm, studStrength: 400 MPa, concrete: C30, connectorsPerZone: 26, topFlangeWidth: 200 mm,
      topFlangeThickness: 12 mm, bottomFlangeWidth: 250 mm, bottomFlangeThickness: 16 mm, slabThickness: 120 mm, steel: Q345B}
    pin: {b_e: 1640 mm}
    expect: {N_vc: 79.388 kN, V_s: 1952 kN, n_req: 25, 8.2.6-3: pass 0.9457}
  - name: 8.2.6-b shear connectors
    given: {connector: stud, studDiameter: 22 mm, studStrength: 400 MPa, concrete: C25, connectorsPerZone: 24, topFlangeWidth: 250 mm,
      topFlangeThickness: 14 mm, bottomFlangeWidth: 300 mm, bottomFlangeThickness: 16 mm, slabThickness: 120 mm, steel: Q345B}
    pin: {b_e: 1500 mm}
    expect: {N_vc: 94.353 kN, V_s: 2142 kN, n_req: 23, 8.2.6-3: pass 0.94591}
  - name: 8.2.6-c shear connectors
    given: {connector: channel, channelFlangeThickness: 8 mm, channelWebThickness: 5 mm, channelLength: 150 mm, concrete: C30,
      connectorsPerZone: 9, topFlangeWidth: 300 mm, topFlangeThickness: 20 mm, bottomFlangeWidth: 350 mm, bottomFlangeThickness: 25 mm,
      slabThickness: 100 mm, steel: Q345B}
    pin: {b_e: 1500 mm}
    expect: {N_vc: 268.21 kN, V_s: 2145 kN, n_req: 8, 8.2.6-3: pass 0.88859}
  - name: 8.2.7 a continuous span
    given: {loadScheme: other-span, unreducedDeflection: 10, shearDeflectionFactor: 15}
    pin: {b_e: 1640 mm}
    expect: {Delta: 12.6157 mm}
  - name: 8.2.7-a reduced stiffness and deflection of composite beams
    given: {steelDepth: 700 mm, topFlangeWidth: 200 mm, topFlangeThickness: 12 mm, bottomFlangeWidth: 250 mm, bottomFlangeThickness: 16 mm,
      steel: Q345B, slabThickness: 120 mm, concrete: C40, connector: stud, studDiameter: 19 mm, studStrength: 400 MPa, webThickness: 3 mm,
      span: 12000 mm, connectorPitch: 200 mm, connectorRows: 1, serviceLoad: 30 kN/m, sustainedLoad: 22 kN/m}
    pin: {b_e: 1640 mm}
    expect: {I_s: 7.0601e+08 mm4, d_c: 497.5 mm, I_eq: 2.0566e+09 mm4, sustained.I_eq: 1.8463e+09 mm4, jl: 9.7433, eta_s: 0.41768,
      zeta: 0.15387, C_1: 0.86665, C_2: 0.91463, B_k: 3.3582e+14 N*mm2, B_q: 3.0148e+14 N*mm2, Delta: 24.12 mm}
  - name: 8.2.7-b reduced stiffness and deflection of composite beams
    given: {steelDepth: 800 mm, topFlangeWidth: 300 mm, topFlangeThickness: 20 mm, bottomFlangeWidth: 300 mm, bottomFlangeThickness: 20 mm,
      steel: Q345B, slabThickness: 150 mm, concrete: C40, connector: stud, studDiameter: 16 mm, studStrength: 400 MPa, webThickness: 4 mm,
      span: 4000 mm, connectorPitch: 300 mm, connectorRows: 1, loadScheme: simple-point}
    pin: {b_e: 1600 mm}
    expect: {I_s: 1.8256e+09 mm4, d_c: 475 mm, I_eq: 3.9525e+09 mm4, sustained.I_eq: 3.5182e+09 mm4, jl: 1.4789, eta_s: 11.253, zeta: 0.0,
      C_1: 1.0, C_2: 0.42744, B_k: 3.4803e+14 N*mm2, B_q: 3.0979e+14 N*mm2}
  - name: 8.4.1 studs is met
    given: {connector: stud}
    expect: {8.4.1/studs: pass}
  - name: 8.4.1 studs is not met
    given: {connector: none}
    expect: {8.4.1/studs: fail}
  - name: 8.4.1 studs has no answer
    given: {connector: channel}
    expect: {8.4.1/studs: outside-scope}
  - name: 8.2.6 a support that also sags
    subject: CB
    given: {region: support, loadScheme: other-span, adjacentSpan: 12000, rebarArea: 1000, connectorsPerZone: 10, Mx: 300}
    expect: {8.2.6-3: fail 2.45881}
  - name: 8.2.6 a span that also hogs
    subject: CB
    given: {rebarArea: 8000, Mx: -300}
    expect: {8.2.6-3: fail 1.34361}
  # Half of 12 m holds 16 studs at 400 mm, and 25 are needed.
  - name: 8.2.6 more studs than the pitch holds
    subject: CB
    given: {connectorPitch: 400, connectorsPerZone: 30}
    expect: {n_zone: 16, 8.2.6-3: fail caution}
  - name: 8.2.6 the pitch gives the count of a simple span
    subject: CB
    given: {connectorsPerZone: null}
    expect: {n_zone: 30, 8.2.6-3: pass assumed}
  - name: 8.2.7 a uniform load too small for the moment
    subject: CB
    given: {serviceLoad: 5, Mx: 594}
    expect: {w_k: 20 kN/m}
  - name: 8.2.7 a point load too small for the moment
    subject: CB
    given: {loadScheme: simple-point, servicePointLoad: 5, Mx: 495}
    expect: {P_k: 100 kN}
