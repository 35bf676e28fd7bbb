format: 1
from: example-design.yaml
subject: Z1
examples:
  - name: 6.7.1 independent is met
    given: {ownBracing: true}
    expect: {6.7.1/independent: pass}
  - name: 6.7.1 independent is not met
    given: {ownBracing: false}
    expect: {6.7.1/independent: fail}
  - name: 6.7.1 same-bay is met
    given: {bracedBaysCoincide: true}
    expect: {6.7.1/same-bay: pass}
  - name: 6.7.1 same-bay is not met
    given: {bracedBaysCoincide: false}
    expect: {6.7.1/same-bay: fail}
  - name: 6.7.1 crane lacks data
    subject: CR
    given: {Z1: {cranes: null}}
    expect: {6.7.1/crane: needs-data}
  - name: 6.7.1 crane is silent
    subject: CR
    expect: {6.7.1/crane: none}
  - name: 6.7.2 both-rows is met
    given: {bothCraneRowsBraced: true}
    expect: {6.7.2/both-rows: pass}
  - name: 6.7.2 both-rows is not met
    given: {bothCraneRowsBraced: false}
    expect: {6.7.2/both-rows: fail}
  - name: 6.7.2 lower-spacing is met
    given: {length: 180, lowerBracingAt: [120, 60, 70]}
    expect: {6.7.2/lower-spacing: pass 1}
  - name: 6.7.2 lower-spacing is not met
    given: {length: 180, lowerBracingAt: [60, 111]}
    expect: {6.7.2/lower-spacing: fail}
  - name: 6.7.2 lower-position is met
    given: {lowerBracingAt: [20, 40]}
    expect: {6.7.2/lower-position: pass}
  - name: 6.7.2 lower-position lacks data
    given: {lowerBracingAt: null}
    expect: {6.7.2/lower-position: needs-data}
  - name: 6.7.2 lower-layout is asked
    given: {lowerBracingAt: [19]}
    expect: {6.7.2/lower-layout: manual}
  - name: 6.7.2 lower-layout is asked (2)
    given: {lowerBracingAt: [41]}
    expect: {6.7.2/lower-layout: manual}
  - name: 6.7.2 end-bay is met
    given: {endWallBracingBay: 2}
    expect: {6.7.2/end-bay: pass 1}
  - name: 6.7.2 end-bay is not met
    given: {endWallBracingBay: 3}
    expect: {6.7.2/end-bay: fail}
  - name: 6.7.2 spacing is met
    given: {wallBracingSpacing: 45}
    expect: {6.7.2/spacing: pass 1}
  - name: 6.7.2 spacing is not met
    given: {wallBracingSpacing: 46}
    expect: {6.7.2/spacing: fail}
  - name: 6.7.2 spacing is met (2)
    given: {wallBracingSpacing: 30}
    expect: {6.7.2/spacing: pass}
  - name: 6.7.2 close-spacing does not apply
    given: {wallBracingSpacing: 30}
    expect: {6.7.2/close-spacing: not-applicable}
  - name: 6.7.6 end-bay is met
    given: {endRoofBracingBay: 2}
    expect: {6.7.6/end-bay: pass 1}
  - name: 6.7.6 end-bay is not met
    given: {endRoofBracingBay: 3}
    expect: {6.7.6/end-bay: fail}
  - name: 6.7.6 gable-ties is met
    given: {endRoofBracingBay: 2, gablePostTies: true}
    expect: {6.7.6/gable-ties: pass}
  - name: 6.7.6 gable-ties is not met
    given: {endRoofBracingBay: 2, gablePostTies: false}
    expect: {6.7.6/gable-ties: fail}
  - name: 6.7.6 gable-ties does not apply
    given: {endRoofBracingBay: 1}
    expect: {6.7.6/gable-ties: not-applicable}
  - name: 6.7.7 gable-posts is met
    given: {nodesAtGablePosts: true}
    expect: {6.7.7/gable-posts: pass}
  - name: 6.7.7 gable-posts is not met
    given: {nodesAtGablePosts: false}
    expect: {6.7.7/gable-posts: fail}
  - name: 6.7.7 kinks is met
    given: {nodesAtKinks: true}
    expect: {6.7.7/kinks: pass}
  - name: 6.7.7 kinks is not met
    given: {nodesAtKinks: false}
    expect: {6.7.7/kinks: fail}
  - name: 6.7.9 crane is met
    given: {CR: {cab: true, capacity: 16}, edgeBracing: true}
    expect: {6.7.9/crane: pass}
  - name: 6.7.9 crane is not met
    given: {CR: {cab: true, capacity: 16}, edgeBracing: false}
    expect: {6.7.9/crane: fail}
  - name: 6.7.9 crane does not apply
    given: {CR: {cab: true, capacity: 15}}
    expect: {6.7.9/crane: not-applicable}
  - name: 6.7.9 jack-beams is met
    given: {columnsOmitted: true, jackBeamBracing: true}
    expect: {6.7.9/jack-beams: pass}
  - name: 6.7.9 jack-beams is not met
    given: {columnsOmitted: true, jackBeamBracing: false}
    expect: {6.7.9/jack-beams: fail}
  - name: 6.7.2 no word on the lower bracing
    subject: Z1
    given: {lowerBracingAt: null, bothCraneRowsBraced: true}
    expect: {6.7.2/both-rows: needs-data}
  - name: 6.7.2 unbraced rows have no bracing in the middle
    subject: Z1
    given: {lowerBracingAt: null, bothCraneRowsBraced: false}
    expect: {6.7.2/lower-position: fail}
