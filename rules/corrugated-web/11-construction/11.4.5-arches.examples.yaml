format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.4.5 cold-carbon is met
    subject: BR
    given: {method: cold, A1: {steel: Q235B}, ambientTemperature: -16}
    expect: {11.4.5/cold-carbon: pass}
  - name: 11.4.5 cold-carbon is not met
    subject: BR
    given: {method: cold, A1: {steel: Q235B}, ambientTemperature: -17}
    expect: {11.4.5/cold-carbon: fail}
  - name: 11.4.5 cold-alloy is met
    subject: BR
    given: {method: cold, ambientTemperature: -12}
    expect: {11.4.5/cold-alloy: pass}
  - name: 11.4.5 cold-alloy is not met
    subject: BR
    given: {method: cold, ambientTemperature: -13}
    expect: {11.4.5/cold-alloy: fail}
  - name: 11.4.5 cold-alloy is not met (2)
    subject: BR
    given: {method: cold, ambientTemperature: -13, A1: {webSteel: Q235B}}
    expect: {11.4.5/cold-alloy: fail}
  - name: 11.4.5 least-heat is met
    subject: BR
    given: {method: hot, heatingTemperature: 900}
    expect: {11.4.5/least-heat: pass}
  - name: 11.4.5 least-heat is not met
    subject: BR
    given: {method: hot, heatingTemperature: 890}
    expect: {11.4.5/least-heat: fail}
  - name: 11.4.5 most-heat is met
    subject: BR
    given: {method: hot, heatingTemperature: 1000}
    expect: {11.4.5/most-heat: pass}
  - name: 11.4.5 most-heat is not met
    subject: BR
    given: {method: hot, heatingTemperature: 1010}
    expect: {11.4.5/most-heat: fail}
  - name: 11.4.5 finish-carbon is met
    subject: BR
    given: {method: hot, A1: {steel: Q235B}, finishTemperature: 700}
    expect: {11.4.5/finish-carbon: pass}
  - name: 11.4.5 finish-carbon is not met
    subject: BR
    given: {method: hot, A1: {steel: Q235B}, finishTemperature: 690}
    expect: {11.4.5/finish-carbon: fail}
  - name: 11.4.5 finish-alloy is met
    subject: BR
    given: {method: hot, finishTemperature: 800}
    expect: {11.4.5/finish-alloy: pass}
  - name: 11.4.5 finish-alloy is not met
    subject: BR
    given: {method: hot, finishTemperature: 790}
    expect: {11.4.5/finish-alloy: fail}
  - name: 11.4.5 cooling is met
    subject: BR
    given: {method: hot, airCooled: true}
    expect: {11.4.5/cooling: pass}
  - name: 11.4.5 cooling is not met
    subject: BR
    given: {method: hot, airCooled: false}
    expect: {11.4.5/cooling: fail}
  - name: 11.4.5 holes is met
    subject: BR
    given: {holesMadeAfter: true}
    expect: {11.4.5/holes: pass}
  - name: 11.4.5 holes is not met
    subject: BR
    given: {holesMadeAfter: false}
    expect: {11.4.5/holes: fail}
  - name: 11.4.5 dents is met
    subject: BR
    given: {dents: [0.5, -1]}
    expect: {11.4.5/dents: pass 1}
  - name: 11.4.5 dents is not met
    subject: BR
    given: {dents: [1.1]}
    expect: {11.4.5/dents: fail}
  - name: 11.4.5 defects is met
    subject: BR
    given: {defects: 0}
    expect: {11.4.5/defects: pass}
  - name: 11.4.5 defects is not met
    subject: BR
    given: {defects: 1}
    expect: {11.4.5/defects: fail}
