format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.4.5 least plate thickness, not met
    given: {plateThickness: 3.9}
    expect: {7.4.5/thickness: fail}
  - name: 7.4.5-a edge chamber, grade 2, axial ratio exactly 0.5, width exactly on the limit
    given: {steel: Q235B, plateThickness: 4, building: {seismicGrade: 2}}
    pin: {n: 0.5}
    expect: {W1/c: {w_t_limit: 50, 7.4.5/chamber: pass 1}, 7.4.5/thickness: pass 1}
  - name: 7.4.5 width over thickness of a chamber, not met
    given: {thickness: 260}
    expect: {W1/c: {7.4.5/chamber: fail 1.0652}}
  - name: 7.4.5 width over thickness of a chamber, not met (2)
    given: {cells: [{id: c, length: 200, repeat: 1}, {id: m, length: 300, repeat: 4, throughBolts: {diameter: 20}}, {id: z, length: 200}]}
    expect: {W1/m: {7.4.5/chamber: fail 1.02423, place: 2, from_start: 2, from_end: 2}}
  - name: 7.4.5 width over thickness of a chamber, met
    given: {cells: [{id: c, length: 200, repeat: 1}, {id: m, length: 300, repeat: 4, throughBolts: {diameter: 20}}, {id: z, length: 200}],
      supports: [{at: start, by: Flange}, {at: end, by: Flange}]}
    expect: {W1/m: {7.4.5/chamber: pass 0.983264, place: 3}}
  - name: 7.4.5 width over thickness of a chamber, met (2)
    given: {cells: [{id: c, length: 100, repeat: 3}, {id: m, length: 250, repeat: 4, throughBolts: {diameter: 20}}, {id: z, length: 100, repeat: 3}]}
    expect: {W1/m: {7.4.5/chamber: pass 0.819387, place: 3}}
  - name: 7.4.5 width over thickness of a chamber, met (3)
    given: {cells: [{id: c, length: 200, repeat: 1}, {id: m, length: 1000, barTrusses: {spacing: 200}}], strengthenedEnds: [{at: end,
      length: 400, thickness: 150, plateThickness: 10}]}
    expect: {W1/m: {7.4.5/chamber: pass 0.819387, from_start: 2, from_end: 2}}
  - name: 7.4.5 least plate thickness, on the limit
    given: {cells: [{id: c, repeat: 6}], strengthenedEnds: [{id: e, at: end, length: 400, thickness: 300, plateThickness: 4}]}
    expect: {W1/e: {7.4.5/thickness: pass 1}}
  - name: 7.4.5 least plate thickness, beyond the limit
    given: {cells: [{id: c, repeat: 6}], strengthenedEnds: [{id: e, at: end, length: 400, thickness: 300, plateThickness: 3.92}]}
    expect: {W1/e: {7.4.5/thickness: fail}}
  - name: 7.4.5 width over thickness of the end tube, met
    given: {cells: [{id: c, repeat: 6}], strengthenedEnds: [{id: e, at: end, length: 400, thickness: 300, plateThickness: 10}]}
    expect: {W1/e: {7.4.5/chamber: pass 0.819387}}
  - name: 7.4.6 least pitch of the through bolts, on the limit
    given: {cells: [{id: c, length: 320, repeat: 5, throughBolts: {diameter: 20, netArea: 245, grade: 8.8, spacing: 160}}]}
    expect: {W1/c/throughBolts: {7.4.6/least-pitch: pass 1}}
  - name: 7.4.6 least pitch of the through bolts, beyond the limit
    given: {cells: [{id: c, length: 320, repeat: 5, throughBolts: {diameter: 20, netArea: 245, grade: 8.8, spacing: 156.8}}]}
    expect: {W1/c/throughBolts: {7.4.6/least-pitch: fail}}
  - name: 7.4.6 greatest pitch of the through bolts, on the limit
    given: {cells: [{id: c, length: 320, repeat: 5, throughBolts: {diameter: 20, netArea: 245, grade: 8.8, spacing: 192}}]}
    expect: {W1/c/throughBolts: {7.4.6/greatest-pitch: pass 1}}
  - name: 7.4.6 greatest pitch of the through bolts, beyond the limit
    given: {cells: [{id: c, length: 320, repeat: 5, throughBolts: {diameter: 20, netArea: 245, grade: 8.8, spacing: 195.8}}]}
    expect: {W1/c/throughBolts: {7.4.6/greatest-pitch: fail}}
  - name: 7.4.6 diameter of the through bolts, not met
    given: {cells: [{id: c, length: 320, repeat: 5, throughBolts: {diameter: 10, netArea: 58, grade: 8.8, spacing: 180}}]}
    expect: {W1/c/throughBolts: {7.4.6/diameter: fail}}
  - name: 7.4.6 resistance of the through bolts, not met
    given: {cells: [{id: c, length: 320, repeat: 5, throughBolts: {diameter: 20, netArea: 245, grade: 4.8, spacing: 180}}]}
    expect: {W1/c/throughBolts: {7.4.6: fail 2.07443}}
  - name: 7.4.6-a M20 grade 8.8 through bolts
    given: {cells: [{id: c, length: 320, repeat: 5, throughBolts: {diameter: 20, netArea: 245, grade: 8.8, spacing: 180}}]}
    expect: {W1/c/throughBolts: {pressure: 1.7014 MPa, 7.4.6: pass 0.88163, 7.4.6/diameter: pass 0.6, 7.4.6/least-pitch: pass,
      7.4.6/greatest-pitch: pass}}
  - name: 7.4.7 spacing of the trusses, not met
    given: {cells: [{id: c, barTrusses: {spacing: 250, panelLength: 150, angle: 40, diameter: 10, rebar: HRB400}}]}
    expect: {W1/c/barTrusses: {7.4.7/spacing: fail}}
  - name: 7.4.7 resistance of the trusses, met
    given: {cells: [{id: c, barTrusses: {spacing: 200, panelLength: 150, angle: 40, diameter: 12, rebar: HRB400}}]}
    expect: {W1/c/barTrusses: {7.4.7-1: pass 0.721396}}
  - name: 7.4.7 angle of the web bars, not met
    given: {cells: [{id: c, barTrusses: {spacing: 200, panelLength: 150, angle: 56, diameter: 10, rebar: HRB400}}]}
    expect: {W1/c/barTrusses: {7.4.7/angle: fail}}
  - name: 7.4.7-a plane bar truss, 10 mm HRB400 web bars at design strength
    given: {cells: [{id: c, barTrusses: {spacing: 200, panelLength: 150, angle: 40, diameter: 10, rebar: HRB400}}]}
    pin: {W1/c/barTrusses: {A_tb: 78.5 mm2}}
    expect: {W1/c/barTrusses: {pressure: 1.4432 MPa, 7.4.7-1: fail 1.0393, 7.4.7/spacing: pass 0.81939, 7.4.7/angle: pass 0.72727}}
  - name: 7.4.5 within the stricter limit the axial ratio is not needed
    subject: W1/c
    given: {W1: {gravityAxialForce: null}}
    expect: {7.4.5/chamber: pass 0.893877}
  - name: 7.4.5 between the two limits it is
    subject: W1/c
    given: {W1: {gravityAxialForce: null, length: 1920, cells: [{id: c, length: 240, repeat: 8}]}}
    expect: {7.4.5/chamber: needs-data}
  - name: 7.4.5 beyond both it is not
    subject: W1/c
    given: {W1: {gravityAxialForce: null, length: 2000, cells: [{id: c, length: 250, repeat: 8}]}}
    expect: {7.4.5/chamber: fail}
  - name: 7.4.5 an end tube between the two limits
    subject: W1/e
    given: {W1: {gravityAxialForce: null, length: 1840, strengthenedEnds: [{id: e, at: end, length: 240, thickness: 150, plateThickness: 5}]}}
    expect: {7.4.5/chamber: needs-data}
  - name: 7.4.5 the longer side of an end tube is beyond both limits
    subject: W1/e
    given: {W1: {gravityAxialForce: null, length: 1860, strengthenedEnds: [{id: e, at: end, length: 260, thickness: 150, plateThickness: 5}]}}
    expect: {7.4.5/chamber: fail}
