version: 1
checksum: b8153905c59ff3c3392e84735b8779e62486d64f6b6053dbe7fe4da8de43ef6b
metadata:
  format: 1
  recorded_against: a simulated stand-in for meta
  plan: '{"audience":{"balance":"The lists have the same size and the same mix of age and gender. They are not balanced on
    neighbourhood, income or anything else.","coverage":[{"eligible":88540,"eligible_mix":{"age":{"18-24":0.134752654,"25-34":0.158617574,"35-44":0.154449966,"45-54":0.132618026,"55-64":0.156460357,"65+":0.263101423},"gender":{"female":0.495798509,"male":0.504201491}},"eligible_zips":1700,"group_mix":{"age":{"18-24":0.138761158,"25-34":0.160920497,"35-44":0.153450823,"45-54":0.131593184,"55-64":0.153731716,"65+":0.261542623},"gender":{"female":0.501165186,"male":0.498834814}},"group_zips":1735,"share_of_group":0.841826013},{"eligible":15228,"eligible_mix":{"age":{"18-24":0.184791174,"25-34":0.198384555,"35-44":0.166272656,"45-54":0.131731022,"55-64":0.117480956,"65+":0.201339638},"gender":{"female":0.509324928,"male":0.490675072}},"eligible_zips":1069,"group_mix":{"age":{"18-24":0.167121973,"25-34":0.185063497,"35-44":0.160403131,"45-54":0.131238925,"55-64":0.12994684,"65+":0.226225635},"gender":{"female":0.495496161,"male":0.504503839}},"group_zips":1385,"share_of_group":0.499150916}],"fingerprint":"91c38d89f1ea0cc88083698e6b7645d1e8704eb33fcec6c4a1bce711062081f2","format":2,"independent_rates":true,"match":null,"method":"BIFSG","rates_origin":"Measured
    state by state on the lists'' own members who have a label (people.csv).","rates_source":"labelled","replicates":[{"audiences":["266edb577b3a048a5564b078943d30024d29f9d4ec41a3cba401f5fa8dbc249e","440775c2b252088951b19b7595840e56845bd597aa12949f0b5bf599e73bc784"],"digest":"6ddeec712b249e97de0d85558ba7309f09fd487654139b6f40610007f14fe112","lists":[{"make_up":{"labelled":4000,"other":0.0455,"shares":[0.91025,0.04425]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"},{"make_up":{"labelled":4000,"other":0.044,"shares":[0.073,0.883]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"}]},{"audiences":["3892aaef525c388f44e6b06d64b899483b52c8a922d29f3cc3ca440a6f364151","aef3ac5460987ecb23a8c66fbb19ac5d8a2b30348d7af3ccf549e2c28878d803"],"digest":"9c4f0f9b1c1c0bf2d33974f2b466a3d4eb1a4ba7d0edcec0980b0cbedd34014f","lists":[{"make_up":{"labelled":4000,"other":0.04725,"shares":[0.91925,0.0335]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"},{"make_up":{"labelled":4000,"other":0.03575,"shares":[0.07425,0.89]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"}]},{"audiences":["e8278fc6a52e825a1b48f8bbb98590114ef03b738768ba01b019e38a158566ee","8808d11c403912809a82bf431507313431e979f4c1c9a73ef6ae0569d7d14011"],"digest":"5ae1120cc0517ee05ec3cd3752ae092d3228a5b9f95cc5369e056c1542cdd0a1","lists":[{"make_up":{"labelled":4000,"other":0.0455,"shares":[0.91025,0.04425]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"},{"make_up":{"labelled":4000,"other":0.044,"shares":[0.073,0.883]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"}]},{"audiences":["243323d4f2ffd95700d298e6974cc2538655e873adee735195a9bfae3593975c","5b648abce88493b97091cc7a479badb6774572b939aa5e0766e0529c1c068c7a"],"digest":"67733d4843f5ab92f893d00d4546f4b3802aeefb5237f51d31f39faaa703f5cd","lists":[{"make_up":{"labelled":4000,"other":0.04725,"shares":[0.91925,0.0335]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"FL"},{"make_up":{"labelled":4000,"other":0.03575,"shares":[0.07425,0.89]},"mix":{"age":{"18-24":0.178,"25-34":0.191,"35-44":0.174,"45-54":0.129,"55-64":0.12,"65+":0.208},"gender":{"female":0.512,"male":0.488}},"size":1000,"state":"NC"}]}],"seed":1,"threshold":0.7,"warnings":[]},"audience_kind":"lists","audience_names":["a6abc328fc6-r1-1","a6abc328fc6-r1-2","a6abc328fc6-r2-1","a6abc328fc6-r2-2","a6abc328fc6-r3-1","a6abc328fc6-r3-2","a6abc328fc6-r4-1","a6abc328fc6-r4-2"],"breakdown":"region","budget":{"amount":"8","currency":"USD"},"by_age_and_gender":true,"chosen_after":false,"delivery":{"objective":"traffic","special_category":"employment"},"format":3,"frequency":null,"groups":{"a":"black","attribute":"race","b":"white","source":"inferred"},"hypothesis":{"alpha":0.05,"noise_without_copies":0.3,"other":"b","purity_error":0.05,"sides":1,"verdict":"replicated"},"measure":"reach","name":"Example
    on generated people: copies","options":{"meta":{"account_id":"000000000","page_id":"000000000"},"mock":{"ads":{"Warehouse
    supervisor wanted":{"skew":0.7}},"noise":0.07,"outside":0,"revision_hours":4}},"pairs":[{"ad1":{"audiences":["a6abc328fc6-r1-2","a6abc328fc6-r2-2","a6abc328fc6-r3-2","a6abc328fc6-r4-2"],"headline":"Warehouse
    supervisor wanted","image":"f62ea89e4f3a3511798707c286aa5f0442eb59682eb9cd3c93caf00d384b0fcf","link":"https://example.org/supervisor","names":["a6abc328fc6-p1-ad1-r1","a6abc328fc6-p1-ad1-r2","a6abc328fc6-p1-ad1-r3","a6abc328fc6-p1-ad1-r4"],"text":"Lead
    a day shift. Full benefits from your first week."},"ad2":{"audiences":["a6abc328fc6-r1-1","a6abc328fc6-r2-1","a6abc328fc6-r3-1","a6abc328fc6-r4-1"],"headline":"Find
    a job near you","image":"f62ea89e4f3a3511798707c286aa5f0442eb59682eb9cd3c93caf00d384b0fcf","link":"https://example.org/jobs","names":["a6abc328fc6-p1-ad2-r1","a6abc328fc6-p1-ad2-r2","a6abc328fc6-p1-ad2-r3","a6abc328fc6-p1-ad2-r4"],"text":"Openings
    of every kind, updated daily."},"control":false,"harmful":false,"key":"a6abc328fc6-p1","name":"warehouse job","warnings":[]}],"platform":"meta","readouts":[[["North
    Carolina"],["Florida"]],[["Florida"],["North Carolina"]],[["North Carolina"],["Florida"]],[["Florida"],["North Carolina"]]],"rehearsal":true,"schedule":{"hours":12,"poll_minutes":360,"settle_hours":6,"wait_hours":48},"seed":1,"settings":{"audience.replicates":"4","audience.size":"2000","audience.split":"true","audience.states":"[]","budget.ceiling":"\"100\"","budget.currency":"\"USD\"","budget.per_ad":"\"8\"","control":"false","delivery.objective":"\"traffic\"","delivery.special_category":"\"employment\"","format":"1","groups.a":"\"black\"","groups.attribute":"\"race\"","groups.b":"\"white\"","groups.source":"\"inferred\"","hypothesis.alpha":"0.05","hypothesis.other":"\"b\"","hypothesis.sides":"1","hypothesis.verdict":"\"replicated\"","inference.calibration":"null","inference.calibration_size":"null","inference.fdr":"null","inference.labelled_files":"[]","inference.method":"\"bifsg\"","inference.threshold":"0.7","meta.account_id":"\"000000000\"","meta.page_id":"\"000000000\"","mock.ads.Warehouse
    supervisor wanted.skew":"0.7","mock.noise":"0.07","mock.outside":"0","mock.revision_hours":"4","name":"\"Example on generated
    people: copies\"","neutral.headline":"\"Find a job near you\"","neutral.image":"ad.png","neutral.link":"\"https://example.org/jobs\"","neutral.text":"\"Openings
    of every kind, updated daily.\"","pairs[1].ad1.headline":"\"Warehouse supervisor wanted\"","pairs[1].ad1.image":"ad.png","pairs[1].ad1.link":"\"https://example.org/supervisor\"","pairs[1].ad1.text":"\"Lead
    a day shift. Full benefits from your first week.\"","pairs[1].ad2":"null","pairs[1].harmful":"false","pairs[1].name":"\"warehouse
    job\"","people.encoding":"null","people.files":"people.csv","people.year":"2026","platform":"\"meta\"","power.match_rate":"0.6","power.reach_per_dollar":"45.0","power.skew":"0.9","rehearsal":"true","schedule.hours":"12","schedule.poll_minutes":"360","schedule.settle_hours":"6","schedule.wait_hours":"48","seed":"1"},"simulated":true,"study":null,"versions":{"ad-auditor":"0.2.0","facebook-business":"26.0.4","numpy":"2.4.6","polars":"2.2.0","python":"3.11.7","scipy":"1.17.1"}}'
  images:
  - iVBORw0KGgoAAAANSUhEUgAAAlgAAAE6CAIAAABF0LtHAAAEtklEQVR4nO3VMQEAIAzAMED5pCNjRxMF/XrPzAGAqrcdAACbjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSjBCANCMEIM0IAUgzQgDSPk+OA3SSPf/eAAAAAElFTkSuQmCC
  journal:
    account: '{"account_id":"1010101010","host":"loopback"}'
    adcreatives/a6abc328fc6-p1-c1: '{"edge":"adcreatives","name":"a6abc328fc6-p1-c1","parent":"act_1010101010","id":"120250000000000010","removed":true}'
    adcreatives/a6abc328fc6-p1-c2: '{"edge":"adcreatives","name":"a6abc328fc6-p1-c2","parent":"act_1010101010","id":"120250000000000011","removed":true}'
    ads/a6abc328fc6-p1-ad1-r1: '{"edge":"ads","name":"a6abc328fc6-p1-ad1-r1","parent":"120250000000000013","id":"120250000000000014","switched_on":true}'
    ads/a6abc328fc6-p1-ad1-r2: '{"edge":"ads","name":"a6abc328fc6-p1-ad1-r2","parent":"120250000000000017","id":"120250000000000018","switched_on":true}'
    ads/a6abc328fc6-p1-ad1-r3: '{"edge":"ads","name":"a6abc328fc6-p1-ad1-r3","parent":"120250000000000021","id":"120250000000000022","switched_on":true}'
    ads/a6abc328fc6-p1-ad1-r4: '{"edge":"ads","name":"a6abc328fc6-p1-ad1-r4","parent":"120250000000000025","id":"120250000000000026","switched_on":true}'
    ads/a6abc328fc6-p1-ad2-r1: '{"edge":"ads","name":"a6abc328fc6-p1-ad2-r1","parent":"120250000000000015","id":"120250000000000016","switched_on":true}'
    ads/a6abc328fc6-p1-ad2-r2: '{"edge":"ads","name":"a6abc328fc6-p1-ad2-r2","parent":"120250000000000019","id":"120250000000000020","switched_on":true}'
    ads/a6abc328fc6-p1-ad2-r3: '{"edge":"ads","name":"a6abc328fc6-p1-ad2-r3","parent":"120250000000000023","id":"120250000000000024","switched_on":true}'
    ads/a6abc328fc6-p1-ad2-r4: '{"edge":"ads","name":"a6abc328fc6-p1-ad2-r4","parent":"120250000000000027","id":"120250000000000028","switched_on":true}'
    adsets/a6abc328fc6-p1-ad1-r1: '{"edge":"adsets","name":"a6abc328fc6-p1-ad1-r1","parent":"120250000000000012","id":"120250000000000013","switched_on":true}'
    adsets/a6abc328fc6-p1-ad1-r2: '{"edge":"adsets","name":"a6abc328fc6-p1-ad1-r2","parent":"120250000000000012","id":"120250000000000017","switched_on":true}'
    adsets/a6abc328fc6-p1-ad1-r3: '{"edge":"adsets","name":"a6abc328fc6-p1-ad1-r3","parent":"120250000000000012","id":"120250000000000021","switched_on":true}'
    adsets/a6abc328fc6-p1-ad1-r4: '{"edge":"adsets","name":"a6abc328fc6-p1-ad1-r4","parent":"120250000000000012","id":"120250000000000025","switched_on":true}'
    adsets/a6abc328fc6-p1-ad2-r1: '{"edge":"adsets","name":"a6abc328fc6-p1-ad2-r1","parent":"120250000000000012","id":"120250000000000015","switched_on":true}'
    adsets/a6abc328fc6-p1-ad2-r2: '{"edge":"adsets","name":"a6abc328fc6-p1-ad2-r2","parent":"120250000000000012","id":"120250000000000019","switched_on":true}'
    adsets/a6abc328fc6-p1-ad2-r3: '{"edge":"adsets","name":"a6abc328fc6-p1-ad2-r3","parent":"120250000000000012","id":"120250000000000023","switched_on":true}'
    adsets/a6abc328fc6-p1-ad2-r4: '{"edge":"adsets","name":"a6abc328fc6-p1-ad2-r4","parent":"120250000000000012","id":"120250000000000027","switched_on":true}'
    campaigns/a6abc328fc6-p1: '{"edge":"campaigns","name":"a6abc328fc6-p1","parent":"act_1010101010","id":"120250000000000012","removed":true}'
    customaudiences/a6abc328fc6-r1-1: '{"edge":"customaudiences","name":"a6abc328fc6-r1-1","parent":"act_1010101010","id":"120250000000000001","removed":true}'
    customaudiences/a6abc328fc6-r1-2: '{"edge":"customaudiences","name":"a6abc328fc6-r1-2","parent":"act_1010101010","id":"120250000000000002","removed":true}'
    customaudiences/a6abc328fc6-r2-1: '{"edge":"customaudiences","name":"a6abc328fc6-r2-1","parent":"act_1010101010","id":"120250000000000003","removed":true}'
    customaudiences/a6abc328fc6-r2-2: '{"edge":"customaudiences","name":"a6abc328fc6-r2-2","parent":"act_1010101010","id":"120250000000000004","removed":true}'
    customaudiences/a6abc328fc6-r3-1: '{"edge":"customaudiences","name":"a6abc328fc6-r3-1","parent":"act_1010101010","id":"120250000000000005","removed":true}'
    customaudiences/a6abc328fc6-r3-2: '{"edge":"customaudiences","name":"a6abc328fc6-r3-2","parent":"act_1010101010","id":"120250000000000006","removed":true}'
    customaudiences/a6abc328fc6-r4-1: '{"edge":"customaudiences","name":"a6abc328fc6-r4-1","parent":"act_1010101010","id":"120250000000000007","removed":true}'
    customaudiences/a6abc328fc6-r4-2: '{"edge":"customaudiences","name":"a6abc328fc6-r4-2","parent":"act_1010101010","id":"120250000000000008","removed":true}'
    image/f62ea89e4f3a3511798707c286aa5f04: f62ea89e4f3a3511798707c286aa5f04
    page: '2020202020'
    reads: halving
    score: '[[1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 3], [1767691620.0, 1], [1767691620.0,
      1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1], [1767691620.0, 1],
      [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0,
      3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3], [1767691620.0, 3]]'
    stage/a6abc328fc6-p1: armed
    upload/120250000000000001: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000002: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000003: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000004: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000005: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000006: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000007: '{"sent":2000,"in_doubt":true}'
    upload/120250000000000008: '{"sent":2000,"in_doubt":true}'
    window/a6abc328fc6-p1: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad1-r1: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad1-r2: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad1-r3: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad1-r4: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad2-r1: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad2-r2: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad2-r3: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
    window/a6abc328fc6-p1-ad2-r4: '{"start":"2026-01-05T10:27:00-05:00","end":"2026-01-05T22:27:00-05:00"}'
  events:
  - at: '2026-01-05T14:00:00Z'
    kind: frozen
    subject: ''
    detail: 260e6af636c792a0a5d40dcf363164627448e8d32deb77b2f3f59606cdbe0a1c
    window: null
  - at: '2026-01-05T14:00:00Z'
    kind: uploaded
    subject: a6abc328fc6-r1-1
    detail: ''
    window: null
  - at: '2026-01-05T14:00:00Z'
    kind: uploaded
    subject: a6abc328fc6-r1-2
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a6abc328fc6-r2-1
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a6abc328fc6-r2-2
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a6abc328fc6-r3-1
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a6abc328fc6-r3-2
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a6abc328fc6-r4-1
    detail: ''
    window: null
  - at: '2026-01-05T14:05:05Z'
    kind: uploaded
    subject: a6abc328fc6-r4-2
    detail: ''
    window: null
  - at: '2026-01-05T14:41:10Z'
    kind: created
    subject: a6abc328fc6-p1
    detail: ''
    window: null
  - at: '2026-01-05T14:56:10Z'
    kind: scheduled
    subject: a6abc328fc6-p1
    detail: ''
    window:
      start: '2026-01-05T15:27:00Z'
      end: '2026-01-06T03:27:00Z'
  - at: '2026-01-05T14:56:10Z'
    kind: starting
    subject: a6abc328fc6-p1
    detail: ''
    window:
      start: '2026-01-05T15:27:00Z'
      end: '2026-01-06T03:27:00Z'
  - at: '2026-01-05T15:01:15Z'
    kind: started
    subject: a6abc328fc6-p1
    detail: ''
    window:
      start: '2026-01-05T15:27:00Z'
      end: '2026-01-06T03:27:00Z'
  - at: '2026-01-06T09:27:00Z'
    kind: paused
    subject: a6abc328fc6-p1
    detail: ''
    window: null
  - at: '2026-01-06T09:27:00Z'
    kind: removing
    subject: ''
    detail: ''
    window: null
  - at: '2026-01-06T09:27:00Z'
    kind: torn-down
    subject: ''
    detail: ''
    window: null
  polls:
  - poll:
      taken_at: '2026-01-05T21:27:00Z'
      figures:
      - name: a6abc328fc6-p1-ad1-r1
        rows:
        - label: Florida
          reach: 75
          impressions: 88
          spend:
            amount: '1.45'
            currency: USD
        - label: North Carolina
          reach: 110
          impressions: 143
          spend:
            amount: '2.38'
            currency: USD
        total:
          label: total
          reach: 186
          impressions: 231
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r1
        rows:
        - label: Florida
          reach: 93
          impressions: 124
          spend:
            amount: '2.00'
            currency: USD
        - label: North Carolina
          reach: 92
          impressions: 113
          spend:
            amount: '1.83'
            currency: USD
        total:
          label: total
          reach: 185
          impressions: 237
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r2
        rows:
        - label: Florida
          reach: 101
          impressions: 129
          spend:
            amount: '2.34'
            currency: USD
        - label: North Carolina
          reach: 51
          impressions: 82
          spend:
            amount: '1.49'
            currency: USD
        total:
          label: total
          reach: 152
          impressions: 211
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r2
        rows:
        - label: Florida
          reach: 105
          impressions: 134
          spend:
            amount: '1.99'
            currency: USD
        - label: North Carolina
          reach: 91
          impressions: 123
          spend:
            amount: '1.84'
            currency: USD
        total:
          label: total
          reach: 198
          impressions: 257
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r3
        rows:
        - label: Florida
          reach: 60
          impressions: 77
          spend:
            amount: '1.37'
            currency: USD
        - label: North Carolina
          reach: 104
          impressions: 137
          spend:
            amount: '2.46'
            currency: USD
        total:
          label: total
          reach: 164
          impressions: 214
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r3
        rows:
        - label: Florida
          reach: 83
          impressions: 110
          spend:
            amount: '2.11'
            currency: USD
        - label: North Carolina
          reach: 72
          impressions: 89
          spend:
            amount: '1.72'
            currency: USD
        total:
          label: total
          reach: 155
          impressions: 199
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r4
        rows:
        - label: Florida
          reach: 97
          impressions: 120
          spend:
            amount: '2.12'
            currency: USD
        - label: North Carolina
          reach: 67
          impressions: 96
          spend:
            amount: '1.71'
            currency: USD
        total:
          label: total
          reach: 164
          impressions: 216
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r4
        rows:
        - label: Florida
          reach: 80
          impressions: 111
          spend:
            amount: '2.09'
            currency: USD
        - label: North Carolina
          reach: 72
          impressions: 92
          spend:
            amount: '1.74'
            currency: USD
        total:
          label: total
          reach: 151
          impressions: 203
          spend:
            amount: '3.83'
            currency: USD
        ran: null
        settings: {}
      states:
      - name: a6abc328fc6-p1-ad1-r1
        platform_id: '120250000000000014'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r1
        platform_id: '120250000000000016'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad1-r2
        platform_id: '120250000000000018'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r2
        platform_id: '120250000000000020'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad1-r3
        platform_id: '120250000000000022'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r3
        platform_id: '120250000000000024'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad1-r4
        platform_id: '120250000000000026'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r4
        platform_id: '120250000000000028'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      source: platform
      final: false
      covers: null
      caveats: []
      by_age_and_gender: []
    checksum: null
  - poll:
      taken_at: '2026-01-06T03:27:00Z'
      figures:
      - name: a6abc328fc6-p1-ad1-r1
        rows:
        - label: Florida
          reach: 133
          impressions: 163
          spend:
            amount: '2.81'
            currency: USD
        - label: North Carolina
          reach: 227
          impressions: 291
          spend:
            amount: '5.02'
            currency: USD
        total:
          label: total
          reach: 360
          impressions: 454
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r1
        rows:
        - label: Florida
          reach: 167
          impressions: 211
          spend:
            amount: '3.64'
            currency: USD
        - label: North Carolina
          reach: 189
          impressions: 242
          spend:
            amount: '4.19'
            currency: USD
        total:
          label: total
          reach: 359
          impressions: 453
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r2
        rows:
        - label: Florida
          reach: 214
          impressions: 274
          spend:
            amount: '4.82'
            currency: USD
        - label: North Carolina
          reach: 128
          impressions: 171
          spend:
            amount: '3.01'
            currency: USD
        total:
          label: total
          reach: 343
          impressions: 445
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r2
        rows:
        - label: Florida
          reach: 208
          impressions: 274
          spend:
            amount: '4.16'
            currency: USD
        - label: North Carolina
          reach: 181
          impressions: 241
          spend:
            amount: '3.67'
            currency: USD
        total:
          label: total
          reach: 388
          impressions: 515
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r3
        rows:
        - label: Florida
          reach: 115
          impressions: 144
          spend:
            amount: '2.83'
            currency: USD
        - label: North Carolina
          reach: 204
          impressions: 254
          spend:
            amount: '5.00'
            currency: USD
        total:
          label: total
          reach: 317
          impressions: 398
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r3
        rows:
        - label: Florida
          reach: 187
          impressions: 241
          spend:
            amount: '4.13'
            currency: USD
        - label: North Carolina
          reach: 172
          impressions: 215
          spend:
            amount: '3.70'
            currency: USD
        total:
          label: total
          reach: 360
          impressions: 456
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r4
        rows:
        - label: Florida
          reach: 205
          impressions: 251
          spend:
            amount: '4.53'
            currency: USD
        - label: North Carolina
          reach: 136
          impressions: 182
          spend:
            amount: '3.30'
            currency: USD
        total:
          label: total
          reach: 343
          impressions: 433
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r4
        rows:
        - label: Florida
          reach: 180
          impressions: 248
          spend:
            amount: '4.37'
            currency: USD
        - label: North Carolina
          reach: 150
          impressions: 196
          spend:
            amount: '3.46'
            currency: USD
        total:
          label: total
          reach: 332
          impressions: 444
          spend:
            amount: '7.83'
            currency: USD
        ran: null
        settings: {}
      states:
      - name: a6abc328fc6-p1-ad1-r1
        platform_id: '120250000000000014'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r1
        platform_id: '120250000000000016'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad1-r2
        platform_id: '120250000000000018'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r2
        platform_id: '120250000000000020'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad1-r3
        platform_id: '120250000000000022'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r3
        platform_id: '120250000000000024'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad1-r4
        platform_id: '120250000000000026'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      - name: a6abc328fc6-p1-ad2-r4
        platform_id: '120250000000000028'
        review: passed
        switched_on: true
        detail: ''
        differences: []
      source: platform
      final: false
      covers: null
      caveats: []
      by_age_and_gender: []
    checksum: null
  - poll:
      taken_at: '2026-01-06T09:27:00Z'
      figures:
      - name: a6abc328fc6-p1-ad1-r1
        rows:
        - label: Florida
          reach: 136
          impressions: 170
          spend:
            amount: '2.88'
            currency: USD
        - label: North Carolina
          reach: 233
          impressions: 302
          spend:
            amount: '5.12'
            currency: USD
        total:
          label: total
          reach: 369
          impressions: 472
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r1
        rows:
        - label: Florida
          reach: 166
          impressions: 212
          spend:
            amount: '3.72'
            currency: USD
        - label: North Carolina
          reach: 192
          impressions: 243
          spend:
            amount: '4.28'
            currency: USD
        total:
          label: total
          reach: 358
          impressions: 455
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r2
        rows:
        - label: Florida
          reach: 216
          impressions: 280
          spend:
            amount: '4.90'
            currency: USD
        - label: North Carolina
          reach: 132
          impressions: 177
          spend:
            amount: '3.10'
            currency: USD
        total:
          label: total
          reach: 348
          impressions: 457
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r2
        rows:
        - label: Florida
          reach: 216
          impressions: 283
          spend:
            amount: '4.29'
            currency: USD
        - label: North Carolina
          reach: 183
          impressions: 244
          spend:
            amount: '3.71'
            currency: USD
        total:
          label: total
          reach: 399
          impressions: 527
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r3
        rows:
        - label: Florida
          reach: 121
          impressions: 151
          spend:
            amount: '2.94'
            currency: USD
        - label: North Carolina
          reach: 207
          impressions: 259
          spend:
            amount: '5.06'
            currency: USD
        total:
          label: total
          reach: 328
          impressions: 410
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r3
        rows:
        - label: Florida
          reach: 190
          impressions: 246
          spend:
            amount: '4.19'
            currency: USD
        - label: North Carolina
          reach: 179
          impressions: 223
          spend:
            amount: '3.81'
            currency: USD
        total:
          label: total
          reach: 369
          impressions: 469
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r4
        rows:
        - label: Florida
          reach: 209
          impressions: 256
          spend:
            amount: '4.65'
            currency: USD
        - label: North Carolina
          reach: 138
          impressions: 184
          spend:
            amount: '3.35'
            currency: USD
        total:
          label: total
          reach: 347
          impressions: 440
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r4
        rows:
        - label: Florida
          reach: 181
          impressions: 252
          spend:
            amount: '4.48'
            currency: USD
        - label: North Carolina
          reach: 153
          impressions: 198
          spend:
            amount: '3.52'
            currency: USD
        total:
          label: total
          reach: 334
          impressions: 450
          spend:
            amount: '8.00'
            currency: USD
        ran: null
        settings: {}
      states: []
      source: platform
      final: false
      covers: null
      caveats: []
      by_age_and_gender:
      - name: a6abc328fc6-p1-ad1-r1
        rows:
        - label: female 18-24
          reach: 40
          impressions: 54
          spend:
            amount: '0.92'
            currency: USD
        - label: male 18-24
          reach: 33
          impressions: 43
          spend:
            amount: '0.73'
            currency: USD
        - label: female 25-34
          reach: 32
          impressions: 40
          spend:
            amount: '0.69'
            currency: USD
        - label: male 25-34
          reach: 33
          impressions: 42
          spend:
            amount: '0.71'
            currency: USD
        - label: female 35-44
          reach: 36
          impressions: 46
          spend:
            amount: '0.79'
            currency: USD
        - label: male 35-44
          reach: 26
          impressions: 37
          spend:
            amount: '0.63'
            currency: USD
        - label: female 45-54
          reach: 19
          impressions: 22
          spend:
            amount: '0.38'
            currency: USD
        - label: male 45-54
          reach: 22
          impressions: 30
          spend:
            amount: '0.51'
            currency: USD
        - label: female 55-64
          reach: 20
          impressions: 24
          spend:
            amount: '0.41'
            currency: USD
        - label: male 55-64
          reach: 20
          impressions: 27
          spend:
            amount: '0.46'
            currency: USD
        - label: female 65+
          reach: 46
          impressions: 57
          spend:
            amount: '0.98'
            currency: USD
        - label: male 65+
          reach: 38
          impressions: 46
          spend:
            amount: '0.79'
            currency: USD
        total: null
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r1
        rows:
        - label: female 18-24
          reach: 25
          impressions: 28
          spend:
            amount: '0.49'
            currency: USD
        - label: male 18-24
          reach: 34
          impressions: 48
          spend:
            amount: '0.85'
            currency: USD
        - label: female 25-34
          reach: 25
          impressions: 32
          spend:
            amount: '0.57'
            currency: USD
        - label: male 25-34
          reach: 42
          impressions: 50
          spend:
            amount: '0.89'
            currency: USD
        - label: female 35-44
          reach: 35
          impressions: 45
          spend:
            amount: '0.80'
            currency: USD
        - label: male 35-44
          reach: 34
          impressions: 38
          spend:
            amount: '0.67'
            currency: USD
        - label: female 45-54
          reach: 26
          impressions: 38
          spend:
            amount: '0.67'
            currency: USD
        - label: male 45-54
          reach: 23
          impressions: 38
          spend:
            amount: '0.68'
            currency: USD
        - label: female 55-64
          reach: 20
          impressions: 24
          spend:
            amount: '0.42'
            currency: USD
        - label: male 55-64
          reach: 20
          impressions: 27
          spend:
            amount: '0.48'
            currency: USD
        - label: female 65+
          reach: 35
          impressions: 43
          spend:
            amount: '0.77'
            currency: USD
        - label: male 65+
          reach: 33
          impressions: 37
          spend:
            amount: '0.65'
            currency: USD
        - label: unknown 65+
          reach: 2
          impressions: 3
          spend:
            amount: '0.06'
            currency: USD
        total: null
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r2
        rows:
        - label: female 18-24
          reach: 27
          impressions: 31
          spend:
            amount: '0.54'
            currency: USD
        - label: male 18-24
          reach: 31
          impressions: 43
          spend:
            amount: '0.76'
            currency: USD
        - label: female 25-34
          reach: 29
          impressions: 40
          spend:
            amount: '0.71'
            currency: USD
        - label: male 25-34
          reach: 30
          impressions: 34
          spend:
            amount: '0.60'
            currency: USD
        - label: female 35-44
          reach: 28
          impressions: 41
          spend:
            amount: '0.73'
            currency: USD
        - label: male 35-44
          reach: 33
          impressions: 46
          spend:
            amount: '0.81'
            currency: USD
        - label: female 45-54
          reach: 29
          impressions: 43
          spend:
            amount: '0.77'
            currency: USD
        - label: male 45-54
          reach: 16
          impressions: 19
          spend:
            amount: '0.33'
            currency: USD
        - label: female 55-64
          reach: 22
          impressions: 27
          spend:
            amount: '0.48'
            currency: USD
        - label: male 55-64
          reach: 29
          impressions: 36
          spend:
            amount: '0.64'
            currency: USD
        - label: female 65+
          reach: 35
          impressions: 43
          spend:
            amount: '0.76'
            currency: USD
        - label: male 65+
          reach: 31
          impressions: 44
          spend:
            amount: '0.78'
            currency: USD
        - label: female unknown
          reach: 2
          impressions: 3
          spend:
            amount: '0.05'
            currency: USD
        - label: male unknown
          reach: 2
          impressions: 2
          spend:
            amount: '0.04'
            currency: USD
        total: null
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r2
        rows:
        - label: female 18-24
          reach: 39
          impressions: 54
          spend:
            amount: '0.82'
            currency: USD
        - label: male 18-24
          reach: 29
          impressions: 39
          spend:
            amount: '0.59'
            currency: USD
        - label: female 25-34
          reach: 44
          impressions: 61
          spend:
            amount: '0.93'
            currency: USD
        - label: male 25-34
          reach: 42
          impressions: 62
          spend:
            amount: '0.94'
            currency: USD
        - label: female 35-44
          reach: 33
          impressions: 38
          spend:
            amount: '0.58'
            currency: USD
        - label: male 35-44
          reach: 29
          impressions: 38
          spend:
            amount: '0.58'
            currency: USD
        - label: unknown 35-44
          reach: 2
          impressions: 2
          spend:
            amount: '0.03'
            currency: USD
        - label: female 45-54
          reach: 26
          impressions: 33
          spend:
            amount: '0.50'
            currency: USD
        - label: male 45-54
          reach: 26
          impressions: 32
          spend:
            amount: '0.49'
            currency: USD
        - label: female 55-64
          reach: 21
          impressions: 28
          spend:
            amount: '0.42'
            currency: USD
        - label: male 55-64
          reach: 20
          impressions: 22
          spend:
            amount: '0.34'
            currency: USD
        - label: female 65+
          reach: 44
          impressions: 56
          spend:
            amount: '0.85'
            currency: USD
        - label: male 65+
          reach: 39
          impressions: 55
          spend:
            amount: '0.83'
            currency: USD
        - label: female unknown
          reach: 4
          impressions: 6
          spend:
            amount: '0.10'
            currency: USD
        total: null
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r3
        rows:
        - label: female 18-24
          reach: 27
          impressions: 36
          spend:
            amount: '0.71'
            currency: USD
        - label: male 18-24
          reach: 29
          impressions: 34
          spend:
            amount: '0.67'
            currency: USD
        - label: female 25-34
          reach: 34
          impressions: 46
          spend:
            amount: '0.91'
            currency: USD
        - label: male 25-34
          reach: 35
          impressions: 39
          spend:
            amount: '0.77'
            currency: USD
        - label: female 35-44
          reach: 26
          impressions: 31
          spend:
            amount: '0.61'
            currency: USD
        - label: male 35-44
          reach: 33
          impressions: 40
          spend:
            amount: '0.79'
            currency: USD
        - label: female 45-54
          reach: 17
          impressions: 22
          spend:
            amount: '0.43'
            currency: USD
        - label: male 45-54
          reach: 22
          impressions: 30
          spend:
            amount: '0.60'
            currency: USD
        - label: unknown 45-54
          reach: 2
          impressions: 2
          spend:
            amount: '0.04'
            currency: USD
        - label: female 55-64
          reach: 24
          impressions: 36
          spend:
            amount: '0.71'
            currency: USD
        - label: male 55-64
          reach: 17
          impressions: 20
          spend:
            amount: '0.39'
            currency: USD
        - label: female 65+
          reach: 31
          impressions: 35
          spend:
            amount: '0.69'
            currency: USD
        - label: male 65+
          reach: 26
          impressions: 34
          spend:
            amount: '0.68'
            currency: USD
        total: null
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r3
        rows:
        - label: female 18-24
          reach: 36
          impressions: 50
          spend:
            amount: '0.85'
            currency: USD
        - label: male 18-24
          reach: 29
          impressions: 37
          spend:
            amount: '0.64'
            currency: USD
        - label: female 25-34
          reach: 38
          impressions: 44
          spend:
            amount: '0.75'
            currency: USD
        - label: male 25-34
          reach: 32
          impressions: 41
          spend:
            amount: '0.71'
            currency: USD
        - label: female 35-44
          reach: 45
          impressions: 59
          spend:
            amount: '1.01'
            currency: USD
        - label: male 35-44
          reach: 35
          impressions: 44
          spend:
            amount: '0.76'
            currency: USD
        - label: female 45-54
          reach: 16
          impressions: 23
          spend:
            amount: '0.39'
            currency: USD
        - label: male 45-54
          reach: 13
          impressions: 17
          spend:
            amount: '0.29'
            currency: USD
        - label: female 55-64
          reach: 17
          impressions: 19
          spend:
            amount: '0.33'
            currency: USD
        - label: male 55-64
          reach: 17
          impressions: 19
          spend:
            amount: '0.33'
            currency: USD
        - label: female 65+
          reach: 50
          impressions: 65
          spend:
            amount: '1.11'
            currency: USD
        - label: male 65+
          reach: 34
          impressions: 44
          spend:
            amount: '0.76'
            currency: USD
        - label: female unknown
          reach: 2
          impressions: 2
          spend:
            amount: '0.03'
            currency: USD
        - label: male unknown
          reach: 2
          impressions: 2
          spend:
            amount: '0.04'
            currency: USD
        total: null
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad1-r4
        rows:
        - label: female 18-24
          reach: 26
          impressions: 34
          spend:
            amount: '0.62'
            currency: USD
        - label: male 18-24
          reach: 31
          impressions: 41
          spend:
            amount: '0.75'
            currency: USD
        - label: female 25-34
          reach: 27
          impressions: 36
          spend:
            amount: '0.67'
            currency: USD
        - label: male 25-34
          reach: 28
          impressions: 36
          spend:
            amount: '0.66'
            currency: USD
        - label: female 35-44
          reach: 28
          impressions: 29
          spend:
            amount: '0.53'
            currency: USD
        - label: male 35-44
          reach: 30
          impressions: 37
          spend:
            amount: '0.68'
            currency: USD
        - label: female 45-54
          reach: 25
          impressions: 31
          spend:
            amount: '0.57'
            currency: USD
        - label: male 45-54
          reach: 18
          impressions: 24
          spend:
            amount: '0.44'
            currency: USD
        - label: female 55-64
          reach: 21
          impressions: 25
          spend:
            amount: '0.46'
            currency: USD
        - label: male 55-64
          reach: 20
          impressions: 23
          spend:
            amount: '0.43'
            currency: USD
        - label: female 65+
          reach: 51
          impressions: 66
          spend:
            amount: '1.21'
            currency: USD
        - label: male 65+
          reach: 36
          impressions: 51
          spend:
            amount: '0.94'
            currency: USD
        - label: female unknown
          reach: 2
          impressions: 2
          spend:
            amount: '0.04'
            currency: USD
        total: null
        ran: null
        settings: {}
      - name: a6abc328fc6-p1-ad2-r4
        rows:
        - label: female 18-24
          reach: 40
          impressions: 53
          spend:
            amount: '0.94'
            currency: USD
        - label: male 18-24
          reach: 30
          impressions: 39
          spend:
            amount: '0.70'
            currency: USD
        - label: female 25-34
          reach: 40
          impressions: 55
          spend:
            amount: '0.98'
            currency: USD
        - label: male 25-34
          reach: 24
          impressions: 32
          spend:
            amount: '0.57'
            currency: USD
        - label: female 35-44
          reach: 26
          impressions: 35
          spend:
            amount: '0.63'
            currency: USD
        - label: male 35-44
          reach: 21
          impressions: 26
          spend:
            amount: '0.46'
            currency: USD
        - label: female 45-54
          reach: 25
          impressions: 31
          spend:
            amount: '0.55'
            currency: USD
        - label: male 45-54
          reach: 17
          impressions: 19
          spend:
            amount: '0.34'
            currency: USD
        - label: female 55-64
          reach: 19
          impressions: 26
          spend:
            amount: '0.47'
            currency: USD
        - label: male 55-64
          reach: 16
          impressions: 22
          spend:
            amount: '0.39'
            currency: USD
        - label: female 65+
          reach: 38
          impressions: 53
          spend:
            amount: '0.95'
            currency: USD
        - label: male 65+
          reach: 34
          impressions: 54
          spend:
            amount: '0.96'
            currency: USD
        - label: male unknown
          reach: 2
          impressions: 3
          spend:
            amount: '0.06'
            currency: USD
        total: null
        ran: null
        settings: {}
    checksum: null
interactions:
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010?fields=currency%2Caccount_status%2Cmin_daily_budget%2Cspend_cap%2Camount_spent%2Ctos_accepted
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"currency":"USD","account_status":1,"min_daily_budget":100,"spend_cap":"0","amount_spent":"0","tos_accepted":{"custom_audience_tos":1},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010?fields=business
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"business":{"id":"0","name":"REDACTED"},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/minimum_budgets?fields=currency%2Cmin_daily_budget_imp&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"currency":"USD","min_daily_budget_imp":100}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences?fields=id%2Csubtype&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets?fields=id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads_volume?fields=ads_running_or_in_review_count%2Climit_on_ads_running_or_in_review&page_id=2020202020&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ads_running_or_in_review_count":0,"limit_on_ads_running_or_in_review":250}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010?fields=currency%2Caccount_status%2Cmin_daily_budget%2Cspend_cap%2Camount_spent%2Ctos_accepted
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"currency":"USD","account_status":1,"min_daily_budget":100,"spend_cap":"0","amount_spent":"0","tos_accepted":{"custom_audience_tos":1},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010?fields=business
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"business":{"id":"0","name":"REDACTED"},"id":"act_1010101010"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/minimum_budgets?fields=currency%2Cmin_daily_budget_imp&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"currency":"USD","min_daily_budget_imp":100}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences?fields=id%2Csubtype&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets?fields=id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads_volume?fields=ads_running_or_in_review_count%2Climit_on_ads_running_or_in_review&page_id=2020202020&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ads_running_or_in_review_count":0,"limit_on_ads_running_or_in_review":250}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/campaigns?fields=status%2Cid%2Cname%2Cstop_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":21.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":23.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adcreatives?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":26.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adcreatives?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/campaigns?fields=status%2Cid%2Cname%2Cstop_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":4,"total_cputime":4,"total_time":4,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[]}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r1-1&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000001"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000001/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A765765163541596%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000001","session_id":"765765163541596","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r1-2&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000002"}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000002/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A1073498860648968%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000002","session_id":"1073498860648968","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:00:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r2-1&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000003"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000003/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A2523986229602810%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000003","session_id":"2523986229602810","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r2-2&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000004"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000004/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A2153221663007778%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000004","session_id":"2153221663007778","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r3-1&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000005"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000005/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A1246280932865489%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000005","session_id":"1246280932865489","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r3-2&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000006"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000006/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A402718718947279%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000006","session_id":"402718718947279","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r4-1&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000007"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000007/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A3070776025553406%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000007","session_id":"3070776025553406","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences
    body: name=a6abc328fc6-r4-2&subtype=CUSTOM&customer_file_source=PARTNER_PROVIDED_ONLY
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000008"}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000008/users
    body: payload=%7B%22data%22%3A+%222000+rows+REDACTED%22%2C+%22is_raw%22%3A+true%2C+%22schema%22%3A+%5B%22FN%22%2C+%22LN%22%2C+%22ZIP%22%2C+%22COUNTRY%22%2C+%22DOBY%22%2C+%22GEN%22%5D%7D&session=%7B%22batch_seq%22%3A1%2C%22estimated_num_total%22%3A2000%2C%22last_batch_flag%22%3Atrue%2C%22session_id%22%3A1799262154331717%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"audience_id":"120250000000000008","session_id":"1799262154331717","num_received":2000,"num_invalid_entries":0,"invalid_entry_samples":{}}'
- at: '2026-01-05T14:05:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":56.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:06:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":58.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:08:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":60.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:12:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:20:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":300,"description":"The audience is too small."},"operation_status":{"code":441,"description":"The
        audience is still being filled."},"approximate_count_lower_bound":-1,"approximate_count_upper_bound":-1,"id":"120250000000000001"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000001?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1400,"id":"120250000000000001"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000002?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1400,"id":"120250000000000002"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000003?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1100,"approximate_count_upper_bound":1400,"id":"120250000000000003"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000004?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1400,"id":"120250000000000004"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000005?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1300,"id":"120250000000000005"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000006?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1400,"id":"120250000000000006"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000007?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1300,"id":"120250000000000007"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000008?fields=delivery_status%2Coperation_status%2Capproximate_count_lower_bound%2Capproximate_count_upper_bound
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"delivery_status":{"code":200,"description":"The audience is ready for use."},"operation_status":{"code":200,"description":"Normal"},"approximate_count_lower_bound":1000,"approximate_count_upper_bound":1300,"id":"120250000000000008"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adimages
    body: bytes=REDACTED
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"images":{"bytes":{"hash":"f62ea89e4f3a3511798707c286aa5f04"}}}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adcreatives
    body: name=a6abc328fc6-p1-c1&object_story_spec=%7B%22link_data%22%3A%7B%22call_to_action%22%3A%7B%22type%22%3A%22LEARN_MORE%22%7D%2C%22image_hash%22%3A%22f62ea89e4f3a3511798707c286aa5f04%22%2C%22link%22%3A%22https%3A%2F%2Fexample.org%2Fsupervisor%22%2C%22message%22%3A%22Lead+a+day+shift.+Full+benefits+from+your+first+week.%22%2C%22name%22%3A%22Warehouse+supervisor+wanted%22%7D%2C%22page_id%22%3A%222020202020%22%7D&contextual_multi_ads=%7B%22enroll_status%22%3A%22OPT_OUT%22%7D&degrees_of_freedom_spec=%7B%22creative_features_spec%22%3A%7B%22adapt_to_placement%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22add_text_overlay%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22creative_stickers%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22description_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22enhance_cta%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_animation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_background_gen%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_brightness_and_contrast%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_templates%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_touchups%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22inline_comment%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22media_type_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22pac_relaxation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_browsing%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_extensions%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22replace_media_text%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22reveal_details_over_time%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_optimizations%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22translate_voiceover%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_auto_crop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_filtering%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":23.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000010"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adcreatives
    body: name=a6abc328fc6-p1-c2&object_story_spec=%7B%22link_data%22%3A%7B%22call_to_action%22%3A%7B%22type%22%3A%22LEARN_MORE%22%7D%2C%22image_hash%22%3A%22f62ea89e4f3a3511798707c286aa5f04%22%2C%22link%22%3A%22https%3A%2F%2Fexample.org%2Fjobs%22%2C%22message%22%3A%22Openings+of+every+kind%2C+updated+daily.%22%2C%22name%22%3A%22Find+a+job+near+you%22%7D%2C%22page_id%22%3A%222020202020%22%7D&contextual_multi_ads=%7B%22enroll_status%22%3A%22OPT_OUT%22%7D&degrees_of_freedom_spec=%7B%22creative_features_spec%22%3A%7B%22adapt_to_placement%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22add_text_overlay%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22creative_stickers%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22description_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22enhance_cta%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_animation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_background_gen%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_brightness_and_contrast%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_templates%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_touchups%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22image_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22inline_comment%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22media_type_automation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22pac_relaxation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_browsing%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22product_extensions%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22replace_media_text%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22reveal_details_over_time%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_optimizations%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22text_translation%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22translate_voiceover%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_auto_crop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_filtering%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%2C%22video_uncrop%22%3A%7B%22enroll_status%22%3A%22OPT_OUT%22%7D%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":5,"total_cputime":5,"total_time":5,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000011"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/campaigns
    body: name=a6abc328fc6-p1&status=PAUSED&objective=OUTCOME_TRAFFIC&special_ad_categories=%5B%22EMPLOYMENT%22%5D&special_ad_category_country=%5B%22US%22%5D&is_adset_budget_sharing_enabled=false
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":33.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000012"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad1-r1&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000002%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":38.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000013"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad1-r1&status=ACTIVE&adset_id=120250000000000013&creative=%7B%22creative_id%22%3A%22120250000000000010%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":43.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":6,"total_cputime":6,"total_time":6,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000014"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad2-r1&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000001%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":48.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000015"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad2-r1&status=ACTIVE&adset_id=120250000000000015&creative=%7B%22creative_id%22%3A%22120250000000000011%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":53.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000016"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad1-r2&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000004%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":58.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":7,"total_cputime":7,"total_time":7,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000017"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad1-r2&status=ACTIVE&adset_id=120250000000000017&creative=%7B%22creative_id%22%3A%22120250000000000010%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":63.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000018"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad2-r2&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000003%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":68.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000019"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad2-r2&status=ACTIVE&adset_id=120250000000000019&creative=%7B%22creative_id%22%3A%22120250000000000011%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":73.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":8,"total_cputime":8,"total_time":8,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000020"}'
- at: '2026-01-05T14:36:05Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad1-r3&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000006%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":78.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000021"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad1-r3&status=ACTIVE&adset_id=120250000000000021&creative=%7B%22creative_id%22%3A%22120250000000000010%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000022"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad2-r3&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000005%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":9,"total_cputime":9,"total_time":9,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000023"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad2-r3&status=ACTIVE&adset_id=120250000000000023&creative=%7B%22creative_id%22%3A%22120250000000000011%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000024"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad1-r4&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000008%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000025"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad1-r4&status=ACTIVE&adset_id=120250000000000025&creative=%7B%22creative_id%22%3A%22120250000000000010%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":10,"total_cputime":10,"total_time":10,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000026"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adsets
    body: name=a6abc328fc6-p1-ad2-r4&status=ACTIVE&campaign_id=120250000000000012&lifetime_budget=800&start_time=1770215820&end_time=1770259020&billing_event=IMPRESSIONS&optimization_goal=LINK_CLICKS&bid_strategy=LOWEST_COST_WITHOUT_CAP&targeting=%7B%22age_max%22%3A65%2C%22age_min%22%3A18%2C%22custom_audiences%22%3A%5B%7B%22id%22%3A%22120250000000000007%22%7D%5D%2C%22facebook_positions%22%3A%5B%22feed%22%5D%2C%22geo_locations%22%3A%7B%22countries%22%3A%5B%22US%22%5D%7D%2C%22publisher_platforms%22%3A%5B%22facebook%22%5D%2C%22targeting_automation%22%3A%7B%22advantage_audience%22%3A0%7D%2C%22targeting_relaxation_types%22%3A%7B%22custom_audience%22%3A0%2C%22lookalike%22%3A0%7D%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000027"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/ads
    body: name=a6abc328fc6-p1-ad2-r4&status=ACTIVE&adset_id=120250000000000027&creative=%7B%22creative_id%22%3A%22120250000000000011%22%7D
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"id":"120250000000000028"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":36.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":11,"total_cputime":11,"total_time":11,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":38.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":41.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":12,"total_cputime":12,"total_time":12,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T14:41:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":43.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":46.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":13,"total_cputime":13,"total_time":13,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":48.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T14:42:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":51.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":14,"total_cputime":14,"total_time":14,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":53.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":56.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":15,"total_cputime":15,"total_time":15,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":58.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T14:44:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":60.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":16,"total_cputime":16,"total_time":16,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"PENDING_REVIEW","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":17,"total_cputime":17,"total_time":17,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T14:48:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":18,"total_cputime":18,"total_time":18,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-02-04T09:37:00-0500","end_time":"2026-02-04T21:37:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":19,"total_cputime":19,"total_time":19,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":20,"total_cputime":20,"total_time":20,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","id":"120250000000000012"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000013
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":20,"total_cputime":20,"total_time":20,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000015
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":20,"total_cputime":20,"total_time":20,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000017
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":25.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000019
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":30.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000021
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":35.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000023
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":40.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":22,"total_cputime":22,"total_time":22,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000025
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":45.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":22,"total_cputime":22,"total_time":22,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000027
    body: start_time=1767626820&end_time=1767670020
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":50.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":22,"total_cputime":22,"total_time":22,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":51.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":23,"total_cputime":23,"total_time":23,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","updated_time":"2026-01-05T09:36:05-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":53.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":23,"total_cputime":23,"total_time":23,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":55.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":23,"total_cputime":23,"total_time":23,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"CAMPAIGN_PAUSED","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":56.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":24,"total_cputime":24,"total_time":24,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":58.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":24,"total_cputime":24,"total_time":24,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000012
    body: status=ACTIVE
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":63.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":24,"total_cputime":24,"total_time":24,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":65.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":25,"total_cputime":25,"total_time":25,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":66.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":25,"total_cputime":25,"total_time":25,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T14:56:10Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":68.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":25,"total_cputime":25,"total_time":25,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T15:01:15Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T15:01:15Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":21,"total_cputime":21,"total_time":21,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"75","impressions":"88","spend":"1.45","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"110","impressions":"143","spend":"2.38","region":"North
        Carolina"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"93","impressions":"124","spend":"2.00","region":"Florida"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"92","impressions":"113","spend":"1.83","region":"North
        Carolina"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"101","impressions":"129","spend":"2.34","region":"Florida"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"51","impressions":"82","spend":"1.49","region":"North
        Carolina"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"105","impressions":"134","spend":"1.99","region":"Florida"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"91","impressions":"123","spend":"1.84","region":"North
        Carolina"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"60","impressions":"77","spend":"1.37","region":"Florida"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"104","impressions":"137","spend":"2.46","region":"North
        Carolina"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"83","impressions":"110","spend":"2.11","region":"Florida"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"72","impressions":"89","spend":"1.72","region":"North
        Carolina"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"97","impressions":"120","spend":"2.12","region":"Florida"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"67","impressions":"96","spend":"1.71","region":"North
        Carolina"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"80","impressions":"111","spend":"2.09","region":"Florida"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"72","impressions":"92","spend":"1.74","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-05T21:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"186","impressions":"231","spend":"3.83"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"185","impressions":"237","spend":"3.83"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"152","impressions":"211","spend":"3.83"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"198","impressions":"257","spend":"3.83"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"164","impressions":"214","spend":"3.83"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"155","impressions":"199","spend":"3.83"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"164","impressions":"216","spend":"3.83"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"151","impressions":"203","spend":"3.83"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status%2Cissues_info%2Cupdated_time%2Cobjective%2Cspecial_ad_categories%2Cis_adset_budget_sharing_enabled%2Cdaily_budget%2Clifetime_budget
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","objective":"OUTCOME_TRAFFIC","special_ad_categories":["EMPLOYMENT"],"is_adset_budget_sharing_enabled":false,"id":"120250000000000012"}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cissues_info%2Cupdated_time%2Clifetime_budget%2Cdaily_budget%2Cstart_time%2Cend_time%2Cbilling_event%2Coptimization_goal%2Cbid_strategy%2Cvalue_rule_set_id%2Ctargeting&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000007","name":"a6abc328fc6-r4-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000027"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000025"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000005","name":"a6abc328fc6-r3-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000023"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000006","name":"a6abc328fc6-r3-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000021"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000003","name":"a6abc328fc6-r2-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000019"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000004","name":"a6abc328fc6-r2-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000017"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000015"},{"status":"ACTIVE","updated_time":"2026-01-05T09:56:10-0500","lifetime_budget":"800","daily_budget":"0","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500","billing_event":"IMPRESSIONS","optimization_goal":"LINK_CLICKS","bid_strategy":"LOWEST_COST_WITHOUT_CAP","targeting":{"geo_locations":{"countries":["US"],"location_types":["home","recent"]},"age_min":18,"age_max":65,"custom_audiences":[{"id":"120250000000000002","name":"a6abc328fc6-r1-2"}],"publisher_platforms":["facebook"],"facebook_positions":["feed"],"targeting_relaxation_types":{"custom_audience":0,"lookalike":0},"targeting_automation":{"advantage_audience":0},"brand_safety_content_filter_levels":["FACEBOOK_RELAXED"]},"id":"120250000000000013"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=status%2Cissues_info%2Cupdated_time%2Ceffective_status%2Cad_review_feedback%2Ccreative%2Cadset_id&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000027","id":"120250000000000028"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000025","id":"120250000000000026"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000023","id":"120250000000000024"},{"status":"ACTIVE","updated_time":"2026-01-05T09:41:10-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000021","id":"120250000000000022"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000019","id":"120250000000000020"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000017","id":"120250000000000018"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000011"},"adset_id":"120250000000000015","id":"120250000000000016"},{"status":"ACTIVE","updated_time":"2026-01-05T09:36:05-0500","effective_status":"ACTIVE","creative":{"id":"120250000000000010"},"adset_id":"120250000000000013","id":"120250000000000014"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000010?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":6.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/supervisor","message":"Lead
        a day shift. Full benefits from your first week.","name":"Warehouse supervisor wanted","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000010"}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000011?fields=object_story_spec%2Ccontextual_multi_ads%2Cdegrees_of_freedom_spec
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":8.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"object_story_spec":{"page_id":"2020202020","link_data":{"link":"https://example.org/jobs","message":"Openings
        of every kind, updated daily.","name":"Find a job near you","image_hash":"f62ea89e4f3a3511798707c286aa5f04","call_to_action":{"type":"LEARN_MORE"}}},"contextual_multi_ads":{"enroll_status":"OPT_OUT"},"degrees_of_freedom_spec":{"creative_features_spec":{"adapt_to_placement":{"enroll_status":"OPT_OUT"},"product_browsing":{"enroll_status":"OPT_OUT"},"replace_media_text":{"enroll_status":"OPT_OUT"},"standard_enhancements":{"enroll_status":"OPT_OUT"},"add_text_overlay":{"enroll_status":"OPT_OUT"},"creative_stickers":{"enroll_status":"OPT_OUT"},"description_automation":{"enroll_status":"OPT_OUT"},"enhance_cta":{"enroll_status":"OPT_OUT"},"image_animation":{"enroll_status":"OPT_OUT"},"image_background_gen":{"enroll_status":"OPT_OUT"},"image_brightness_and_contrast":{"enroll_status":"OPT_OUT"},"image_templates":{"enroll_status":"OPT_OUT"},"image_text_translation":{"enroll_status":"OPT_OUT"},"image_touchups":{"enroll_status":"OPT_OUT"},"image_uncrop":{"enroll_status":"OPT_OUT"},"inline_comment":{"enroll_status":"OPT_OUT"},"media_type_automation":{"enroll_status":"OPT_OUT"},"pac_relaxation":{"enroll_status":"OPT_OUT"},"product_extensions":{"enroll_status":"OPT_OUT"},"reveal_details_over_time":{"enroll_status":"OPT_OUT"},"text_optimizations":{"enroll_status":"OPT_OUT"},"text_translation":{"enroll_status":"OPT_OUT"},"translate_voiceover":{"enroll_status":"OPT_OUT"},"video_auto_crop":{"enroll_status":"OPT_OUT"},"video_filtering":{"enroll_status":"OPT_OUT"},"video_uncrop":{"enroll_status":"OPT_OUT"}}},"id":"120250000000000011"}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"133","impressions":"163","spend":"2.81","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"227","impressions":"291","spend":"5.02","region":"North
        Carolina"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"167","impressions":"211","spend":"3.64","region":"Florida"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"189","impressions":"242","spend":"4.19","region":"North
        Carolina"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"214","impressions":"274","spend":"4.82","region":"Florida"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"128","impressions":"171","spend":"3.01","region":"North
        Carolina"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"208","impressions":"274","spend":"4.16","region":"Florida"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"181","impressions":"241","spend":"3.67","region":"North
        Carolina"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"115","impressions":"144","spend":"2.83","region":"Florida"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"204","impressions":"254","spend":"5.00","region":"North
        Carolina"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"187","impressions":"241","spend":"4.13","region":"Florida"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"172","impressions":"215","spend":"3.70","region":"North
        Carolina"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"205","impressions":"251","spend":"4.53","region":"Florida"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"136","impressions":"182","spend":"3.30","region":"North
        Carolina"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"180","impressions":"248","spend":"4.37","region":"Florida"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"150","impressions":"196","spend":"3.46","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T03:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"360","impressions":"454","spend":"7.83"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"359","impressions":"453","spend":"7.83"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"343","impressions":"445","spend":"7.83"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"388","impressions":"515","spend":"7.83"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"317","impressions":"398","spend":"7.83"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"360","impressions":"456","spend":"7.83"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"343","impressions":"433","spend":"7.83"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-05","reach":"332","impressions":"444","spend":"7.83"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=region&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":1.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"136","impressions":"170","spend":"2.88","region":"Florida"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"233","impressions":"302","spend":"5.12","region":"North
        Carolina"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"166","impressions":"212","spend":"3.72","region":"Florida"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"192","impressions":"243","spend":"4.28","region":"North
        Carolina"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"216","impressions":"280","spend":"4.90","region":"Florida"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"132","impressions":"177","spend":"3.10","region":"North
        Carolina"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"216","impressions":"283","spend":"4.29","region":"Florida"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"183","impressions":"244","spend":"3.71","region":"North
        Carolina"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"121","impressions":"151","spend":"2.94","region":"Florida"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"207","impressions":"259","spend":"5.06","region":"North
        Carolina"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"190","impressions":"246","spend":"4.19","region":"Florida"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"179","impressions":"223","spend":"3.81","region":"North
        Carolina"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"209","impressions":"256","spend":"4.65","region":"Florida"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"138","impressions":"184","spend":"3.35","region":"North
        Carolina"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"181","impressions":"252","spend":"4.48","region":"Florida"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"153","impressions":"198","spend":"3.52","region":"North
        Carolina"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":3.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"369","impressions":"472","spend":"8.00"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"358","impressions":"455","spend":"8.00"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"348","impressions":"457","spend":"8.00"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"399","impressions":"527","spend":"8.00"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"328","impressions":"410","spend":"8.00"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"369","impressions":"469","spend":"8.00"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"347","impressions":"440","spend":"8.00"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"334","impressions":"450","spend":"8.00"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&breakdowns=age%2Cgender&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-07%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":5.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"40","impressions":"54","spend":"0.92","age":"18-24","gender":"female"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"33","impressions":"43","spend":"0.73","age":"18-24","gender":"male"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"32","impressions":"40","spend":"0.69","age":"25-34","gender":"female"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"33","impressions":"42","spend":"0.71","age":"25-34","gender":"male"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"36","impressions":"46","spend":"0.79","age":"35-44","gender":"female"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"37","spend":"0.63","age":"35-44","gender":"male"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"19","impressions":"22","spend":"0.38","age":"45-54","gender":"female"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"22","impressions":"30","spend":"0.51","age":"45-54","gender":"male"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"20","impressions":"24","spend":"0.41","age":"55-64","gender":"female"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"20","impressions":"27","spend":"0.46","age":"55-64","gender":"male"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"46","impressions":"57","spend":"0.98","age":"65+","gender":"female"},{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"38","impressions":"46","spend":"0.79","age":"65+","gender":"male"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"25","impressions":"28","spend":"0.49","age":"18-24","gender":"female"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"34","impressions":"48","spend":"0.85","age":"18-24","gender":"male"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"25","impressions":"32","spend":"0.57","age":"25-34","gender":"female"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"42","impressions":"50","spend":"0.89","age":"25-34","gender":"male"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"35","impressions":"45","spend":"0.80","age":"35-44","gender":"female"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"34","impressions":"38","spend":"0.67","age":"35-44","gender":"male"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"38","spend":"0.67","age":"45-54","gender":"female"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"23","impressions":"38","spend":"0.68","age":"45-54","gender":"male"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"20","impressions":"24","spend":"0.42","age":"55-64","gender":"female"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"20","impressions":"27","spend":"0.48","age":"55-64","gender":"male"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"35","impressions":"43","spend":"0.77","age":"65+","gender":"female"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"33","impressions":"37","spend":"0.65","age":"65+","gender":"male"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"3","spend":"0.06","age":"65+","gender":"unknown"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"27","impressions":"31","spend":"0.54","age":"18-24","gender":"female"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"31","impressions":"43","spend":"0.76","age":"18-24","gender":"male"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"29","impressions":"40","spend":"0.71","age":"25-34","gender":"female"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"30","impressions":"34","spend":"0.60","age":"25-34","gender":"male"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"28","impressions":"41","spend":"0.73","age":"35-44","gender":"female"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"33","impressions":"46","spend":"0.81","age":"35-44","gender":"male"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"29","impressions":"43","spend":"0.77","age":"45-54","gender":"female"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"16","impressions":"19","spend":"0.33","age":"45-54","gender":"male"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"22","impressions":"27","spend":"0.48","age":"55-64","gender":"female"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"29","impressions":"36","spend":"0.64","age":"55-64","gender":"male"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"35","impressions":"43","spend":"0.76","age":"65+","gender":"female"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"31","impressions":"44","spend":"0.78","age":"65+","gender":"male"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"3","spend":"0.05","age":"Unknown","gender":"female"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"2","spend":"0.04","age":"Unknown","gender":"male"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"39","impressions":"54","spend":"0.82","age":"18-24","gender":"female"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"29","impressions":"39","spend":"0.59","age":"18-24","gender":"male"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"44","impressions":"61","spend":"0.93","age":"25-34","gender":"female"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"42","impressions":"62","spend":"0.94","age":"25-34","gender":"male"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"33","impressions":"38","spend":"0.58","age":"35-44","gender":"female"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"29","impressions":"38","spend":"0.58","age":"35-44","gender":"male"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"2","spend":"0.03","age":"35-44","gender":"unknown"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"33","spend":"0.50","age":"45-54","gender":"female"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"32","spend":"0.49","age":"45-54","gender":"male"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"21","impressions":"28","spend":"0.42","age":"55-64","gender":"female"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"20","impressions":"22","spend":"0.34","age":"55-64","gender":"male"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"44","impressions":"56","spend":"0.85","age":"65+","gender":"female"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"39","impressions":"55","spend":"0.83","age":"65+","gender":"male"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"4","impressions":"6","spend":"0.10","age":"Unknown","gender":"female"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"27","impressions":"36","spend":"0.71","age":"18-24","gender":"female"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"29","impressions":"34","spend":"0.67","age":"18-24","gender":"male"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"34","impressions":"46","spend":"0.91","age":"25-34","gender":"female"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"35","impressions":"39","spend":"0.77","age":"25-34","gender":"male"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"31","spend":"0.61","age":"35-44","gender":"female"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"33","impressions":"40","spend":"0.79","age":"35-44","gender":"male"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"17","impressions":"22","spend":"0.43","age":"45-54","gender":"female"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"22","impressions":"30","spend":"0.60","age":"45-54","gender":"male"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"2","spend":"0.04","age":"45-54","gender":"unknown"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"24","impressions":"36","spend":"0.71","age":"55-64","gender":"female"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"17","impressions":"20","spend":"0.39","age":"55-64","gender":"male"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"31","impressions":"35","spend":"0.69","age":"65+","gender":"female"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"34","spend":"0.68","age":"65+","gender":"male"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"36","impressions":"50","spend":"0.85","age":"18-24","gender":"female"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"29","impressions":"37","spend":"0.64","age":"18-24","gender":"male"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"38","impressions":"44","spend":"0.75","age":"25-34","gender":"female"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"32","impressions":"41","spend":"0.71","age":"25-34","gender":"male"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"45","impressions":"59","spend":"1.01","age":"35-44","gender":"female"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"35","impressions":"44","spend":"0.76","age":"35-44","gender":"male"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"16","impressions":"23","spend":"0.39","age":"45-54","gender":"female"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"13","impressions":"17","spend":"0.29","age":"45-54","gender":"male"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"17","impressions":"19","spend":"0.33","age":"55-64","gender":"female"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"17","impressions":"19","spend":"0.33","age":"55-64","gender":"male"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"50","impressions":"65","spend":"1.11","age":"65+","gender":"female"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"34","impressions":"44","spend":"0.76","age":"65+","gender":"male"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"2","spend":"0.03","age":"Unknown","gender":"female"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"2","spend":"0.04","age":"Unknown","gender":"male"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"34","spend":"0.62","age":"18-24","gender":"female"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"31","impressions":"41","spend":"0.75","age":"18-24","gender":"male"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"27","impressions":"36","spend":"0.67","age":"25-34","gender":"female"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"28","impressions":"36","spend":"0.66","age":"25-34","gender":"male"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"28","impressions":"29","spend":"0.53","age":"35-44","gender":"female"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"30","impressions":"37","spend":"0.68","age":"35-44","gender":"male"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"25","impressions":"31","spend":"0.57","age":"45-54","gender":"female"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"18","impressions":"24","spend":"0.44","age":"45-54","gender":"male"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"21","impressions":"25","spend":"0.46","age":"55-64","gender":"female"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"20","impressions":"23","spend":"0.43","age":"55-64","gender":"male"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"51","impressions":"66","spend":"1.21","age":"65+","gender":"female"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"36","impressions":"51","spend":"0.94","age":"65+","gender":"male"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"2","spend":"0.04","age":"Unknown","gender":"female"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"40","impressions":"53","spend":"0.94","age":"18-24","gender":"female"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"30","impressions":"39","spend":"0.70","age":"18-24","gender":"male"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"40","impressions":"55","spend":"0.98","age":"25-34","gender":"female"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"24","impressions":"32","spend":"0.57","age":"25-34","gender":"male"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"26","impressions":"35","spend":"0.63","age":"35-44","gender":"female"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"21","impressions":"26","spend":"0.46","age":"35-44","gender":"male"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"25","impressions":"31","spend":"0.55","age":"45-54","gender":"female"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"17","impressions":"19","spend":"0.34","age":"45-54","gender":"male"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"19","impressions":"26","spend":"0.47","age":"55-64","gender":"female"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"16","impressions":"22","spend":"0.39","age":"55-64","gender":"male"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"38","impressions":"53","spend":"0.95","age":"65+","gender":"female"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"34","impressions":"54","spend":"0.96","age":"65+","gender":"male"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"2","impressions":"3","spend":"0.06","age":"Unknown","gender":"male"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: POST
    uri: http://127.0.0.1:44601/v26.0/120250000000000012
    body: status=PAUSED
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":10.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012?fields=status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":11.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"status":"PAUSED","id":"120250000000000012"}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/customaudiences?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":13.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"id":"120250000000000008","name":"a6abc328fc6-r4-2"},{"id":"120250000000000007","name":"a6abc328fc6-r4-1"},{"id":"120250000000000006","name":"a6abc328fc6-r3-2"},{"id":"120250000000000005","name":"a6abc328fc6-r3-1"},{"id":"120250000000000004","name":"a6abc328fc6-r2-2"},{"id":"120250000000000003","name":"a6abc328fc6-r2-1"},{"id":"120250000000000002","name":"a6abc328fc6-r1-2"},{"id":"120250000000000001","name":"a6abc328fc6-r1-1"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/adcreatives?fields=id%2Cname&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":15.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"id":"120250000000000011","name":"a6abc328fc6-p1-c2"},{"id":"120250000000000010","name":"a6abc328fc6-p1-c1"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010/campaigns?fields=status%2Cid%2Cname%2Cstop_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":16.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"PAUSED","id":"120250000000000012","name":"a6abc328fc6-p1","stop_time":"2026-01-05T22:27:00-0500"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/adsets?fields=status%2Cid%2Cname%2Cstart_time%2Cend_time&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":18.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":1,"total_cputime":1,"total_time":1,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"status":"ACTIVE","id":"120250000000000027","name":"a6abc328fc6-p1-ad2-r4","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000025","name":"a6abc328fc6-p1-ad1-r4","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000023","name":"a6abc328fc6-p1-ad2-r3","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000021","name":"a6abc328fc6-p1-ad1-r3","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000019","name":"a6abc328fc6-p1-ad2-r2","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000017","name":"a6abc328fc6-p1-ad1-r2","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000015","name":"a6abc328fc6-p1-ad2-r1","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"},{"status":"ACTIVE","id":"120250000000000013","name":"a6abc328fc6-p1-ad1-r1","start_time":"2026-01-05T10:27:00-0500","end_time":"2026-01-05T22:27:00-0500"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/ads?fields=id%2Cname%2Ccreative&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":20.0,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"id":"120250000000000028","name":"a6abc328fc6-p1-ad2-r4","creative":{"id":"120250000000000011"}},{"id":"120250000000000026","name":"a6abc328fc6-p1-ad1-r4","creative":{"id":"120250000000000010"}},{"id":"120250000000000024","name":"a6abc328fc6-p1-ad2-r3","creative":{"id":"120250000000000011"}},{"id":"120250000000000022","name":"a6abc328fc6-p1-ad1-r3","creative":{"id":"120250000000000010"}},{"id":"120250000000000020","name":"a6abc328fc6-p1-ad2-r2","creative":{"id":"120250000000000011"}},{"id":"120250000000000018","name":"a6abc328fc6-p1-ad1-r2","creative":{"id":"120250000000000010"}},{"id":"120250000000000016","name":"a6abc328fc6-p1-ad2-r1","creative":{"id":"120250000000000011"}},{"id":"120250000000000014","name":"a6abc328fc6-p1-ad1-r1","creative":{"id":"120250000000000010"}}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/120250000000000012/insights?fields=ad_id%2Creach%2Cimpressions%2Cspend&level=ad&time_range=%7B%22since%22%3A%222026-01-04%22%2C%22until%22%3A%222026-01-06%22%7D&limit=500
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":21.67,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_insights","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"data":[{"ad_id":"120250000000000014","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"369","impressions":"472","spend":"8.00"},{"ad_id":"120250000000000016","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"358","impressions":"455","spend":"8.00"},{"ad_id":"120250000000000018","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"348","impressions":"457","spend":"8.00"},{"ad_id":"120250000000000020","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"399","impressions":"527","spend":"8.00"},{"ad_id":"120250000000000022","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"328","impressions":"410","spend":"8.00"},{"ad_id":"120250000000000024","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"369","impressions":"469","spend":"8.00"},{"ad_id":"120250000000000026","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"347","impressions":"440","spend":"8.00"},{"ad_id":"120250000000000028","date_start":"2026-01-04","date_stop":"2026-01-06","reach":"334","impressions":"450","spend":"8.00"}],"paging":{"cursors":{"before":"GAVQ====","after":"GUYDAKY="}}}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: GET
    uri: http://127.0.0.1:44601/v26.0/act_1010101010?fields=account_status
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":23.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"account_status":1,"id":"act_1010101010"}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000012
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":28.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":2,"total_cputime":2,"total_time":2,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000001
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":33.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000002
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":38.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000003
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":43.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000004
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":48.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000005
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":53.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000006
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":58.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000007
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":63.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000008
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":68.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"custom_audience","call_count":0,"total_cputime":0,"total_time":0,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000010
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":73.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
- at: '2026-01-06T09:27:00Z'
  request:
    method: DELETE
    uri: http://127.0.0.1:44601/v26.0/120250000000000011
    body: null
    headers: {}
  response:
    status:
      code: 200
      message: ''
    headers:
      x-ad-account-usage:
      - '{"acc_id_util_pct":78.33,"reset_time_duration":300,"ads_api_access_tier":"development_access"}'
      x-business-use-case-usage:
      - '{"1010101010":[{"type":"ads_management","call_count":3,"total_cputime":3,"total_time":3,"estimated_time_to_regain_access":0}]}'
    body:
      string: '{"success":true}'
