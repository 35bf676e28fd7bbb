format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.4.9 wall has no openings, met
    expect: {7.4.9/none: pass}
  - name: 7.4.9 wall has no openings, not met
    given: {openings: [{shape: round}]}
    expect: {7.4.9/none: fail}
  - name: 7.4.9 opening is round, met
    given: {openings: [{id: o, shape: round, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false, coverPlates: true,
      coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/round: pass}}
  - name: 7.4.9 opening is round, not met
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/round: fail}}
  - name: 7.4.9 reinforcement makes good the section, just inside the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2582, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/strength: pass 0.997956}}
  - name: 7.4.9 reinforcement makes good the section, beyond the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2525, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/strength: fail}}
  - name: 7.4.9 reinforcement makes good the section, not met
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 1320, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}], cells: [{id: c, length: 200,
      repeat: 6}, {id: n, length: 80, repeat: 5}]}
    expect: {W1/o: {7.4.9/strength: fail 1.63836}}
  - name: 7.4.9 width of the cover plates, on the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-width: pass 1}}
  - name: 7.4.9 width of the cover plates, beyond the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 176.4, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-width: fail}}
  - name: 7.4.9 width of the cover plates, does not apply
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 105, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-width: not-applicable}}
  - name: 7.4.9 height of the cover plates, on the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-height: pass 1}}
  - name: 7.4.9 height of the cover plates, beyond the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 294, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-height: fail}}
  - name: 7.4.9 thickness of the cover plates, on the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-thickness: pass 1}}
  - name: 7.4.9 thickness of the cover plates, beyond the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 5.88, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-thickness: fail}}
  - name: 7.4.9 thickness of the cover plates, met
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 25, coverWeld: single-fillet}], plateThickness: 24}
    expect: {W1/o: {7.4.9/cover-thickness: pass 1}}
  - name: 7.4.9 cover plates are fillet welded, met
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.9/cover-weld: pass}}
  - name: 7.4.9 cover plates are fillet welded, not met
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: partial-penetration}]}
    expect: {W1/o: {7.4.9/cover-weld: fail}}
  - name: 7.4.10 clear distance to the ends, for an opening left out of the model, on the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 450, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.10/ends: pass 1}}
  - name: 7.4.10 clear distance to the ends, for an opening left out of the model, beyond the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 441, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.10/ends: fail}}
  - name: 7.4.10 clear distance to the ends, for an opening left out of the model, not met
    given: {openings: [{id: o, shape: rectangular, width: 600, height: 100, centre: 900, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.10/ends: fail 1.5}}
  - name: 7.4.10 area of the openings left out of the model, met
    given: {openings: [{id: o, shape: round, width: 500, height: 100, centre: 800, addedSteelArea: 2000, modelled: false, coverPlates: true,
      coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.10/area: pass 0.272708}}
  - name: 7.4.10 area of the openings left out of the model, not met
    given: {openings: [{id: o, shape: rectangular, width: 500, height: 1500, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.10/area: fail 1.04167}}
  - name: 7.4.10 clear distance between openings left out of the model, on the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet, clearToNext: 400}]}
    expect: {W1/o: {7.4.10/between: pass 1}}
  - name: 7.4.10 clear distance between openings left out of the model, beyond the limit
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet, clearToNext: 392}]}
    expect: {W1/o: {7.4.10/between: fail}}
  - name: 7.4.10 clear distance between openings left out of the model, does not apply
    given: {openings: [{id: o, shape: rectangular, width: 100, height: 100, centre: 800, addedSteelArea: 2000, modelled: false,
      coverPlates: true, coverWidth: 180, coverHeight: 300, coverThickness: 6, coverWeld: single-fillet}]}
    expect: {W1/o: {7.4.10/between: not-applicable}}
  - name: 7.4.9 a hole between two diaphragms
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, centre: 700, addedSteelArea: 1900}]}}
    expect: {N_lost: 572.4 kN, 7.4.9/strength: pass 0.987748}
  - name: 7.4.9 a hole that nicks a diaphragm
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, centre: 748, addedSteelArea: 1900}]}}
    expect: {n_cut: 1, 7.4.9/strength: fail}
  - name: 7.4.9 a hole just clear of the first diaphragm
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, centre: 253, addedSteelArea: 1900}]}}
    expect: {n_cut: 0}
  - name: 7.4.9 a hole through the first diaphragm
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, centre: 200, addedSteelArea: 1900}]}}
    expect: {n_cut: 1}
  - name: 7.4.9 a hole that is not placed, and would pass between the diaphragms
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, addedSteelArea: 1900}]}}
    expect: {7.4.9/strength: needs-data}
  - name: 7.4.9 a hole that is not placed, and passes anywhere
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, addedSteelArea: 2600}]}}
    expect: {7.4.9/strength: pass 0.991047}
  - name: 7.4.9 a hole that is not placed, and fails anywhere
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, addedSteelArea: 1800}]}}
    expect: {7.4.9/strength: fail}
  - name: 7.4.9 a hole that reaches 70 mm into a strengthened end
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100, centre: 1020, addedSteelArea: 1900}], cells: [{id: c, repeat: 5}],
      strengthenedEnds: [{at: end, length: 600, thickness: 300, plateThickness: 16}]}}
    expect: {N_lost: 1213.24 kN}
  - name: 7.4.10 a quarter of the wall left out of the model
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: rectangular, width: 600, height: 2000, centre: 800, modelled: false}]}}
    expect: {7.4.10/area: fail 1.66667 shall}
  - name: 7.4.9 a hole that is not placed may lie among the narrow chambers
    subject: W1/o
    given: {W1: {openings: [{id: o, shape: round, width: 100}], cells: [{id: c, length: 200, repeat: 6}, {id: n, length: 80, repeat: 5}]}}
    expect: {n_cut: 2}
