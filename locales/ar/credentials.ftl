### Machine-translated from English.

credentials-lead = المفاتيح وكلمات المرور التي تستخدمها الأدوات والبرامج النصية للوصول إلى Oracle Cloud باسمك.
open-credentials = عرض بيانات الاعتماد
credentials-api-key = مفاتيح API
    .lead = لسطر أوامر Oracle وحزم SDK وأداة Terraform.
credentials-auth-token = رموز المصادقة
    .lead = للاستخدام مع Docker و Git.
credentials-smtp = بيانات اعتماد SMTP
    .lead = لإرسال البريد الإلكتروني عبر Oracle Cloud.
credentials-secret-key = مفاتيح S3 السرية
    .lead = للأدوات التي تستخدم Object Storage كما لو كان Amazon S3.
credentials-database-password = كلمات مرور قواعد البيانات
    .lead = لتسجيل الدخول إلى قواعد بيانات Oracle.
credentials-oauth-client = عملاء OAuth 2
    .lead = لخدمتَي Oracle Analytics و Integration. يُنشأ الجديد منها في وحدة تحكم Oracle Cloud.
slots-used = المستخدَم { $used } من { $slots }
days-old =
    { $days ->
        [0] منذ أقل من يوم
        [zero] منذ أقل من يوم
        [one] منذ يوم واحد
        [two] منذ يومين
        [few] منذ { $days } أيام
        [many] منذ { $days } يومًا
       *[other] منذ { $days } يوم
    }
due-for-replacing = حان وقت الاستبدال
cannot-make-credential = لا تسمح مؤسستك لك بإنشاء هذه أو استبدالها. اسأل الدعم الفني إن احتجت إلى ذلك.
credential-expires = انتهاء الصلاحية: { $when }
credential-renamed = تمت إعادة تسمية بيانات الاعتماد.
delete-credential = هل تريد حذف «{ $name }»؟
    .consequence = سيتوقف فورًا كل ما يستخدم بيانات الاعتماد هذه. لا يمكن التراجع عن ذلك.
    .in-use = يستخدم هذا الكمبيوتر بيانات الاعتماد هذه في { $profiles }. سيتوقف ذلك عن العمل فورًا، ولا يمكن التراجع عن الحذف.
    .done = تم حذف «{ $name }».

this-computer = هذا الكمبيوتر
no-own-profile = لا يتضمن تكوين OCI على هذا الكمبيوتر ملف تعريف لحسابك.
profile-named = ملف التعريف { $profile }
profile-is-right = قبلت Oracle طلبًا موقَّعًا بملف التعريف هذا. هذا لا يختبر منطقته.
left-alone-session = جلسة من “oci session authenticate”. لا يغيّرها Selfdesk.
left-alone-other = يسجّل الدخول من دون ملف مفتاح. لا يغيّره Selfdesk.
left-alone-api-key = لم يُفحص لأن سطر user فيه لا يحوي معرّف OCID الخاص بك، { $user }
check-computer = إعادة الفحص
    .done = تمت إعادة فحص هذا الكمبيوتر.
add-profile = إضافة ملف تعريف
set-up-computer = إعداد هذا الكمبيوتر
    .lead = يستطيع Selfdesk إعداد ملف تعريف كي تعمل أدوات Oracle هنا.
    .how = ينشئ Selfdesk مفتاح API ويضيف ملف تعريف إلى تكوين OCI لديك. لا يغادر الجزء الخاص من المفتاح هذا الكمبيوتر أبدًا.
    .action = إعداد
profile-name = اسم ملف التعريف
cloud-region = المنطقة
    .optional = المنطقة (اختياري)
    .hint = للأوامر التي يعرضها لك Selfdesk. اتركها فارغة لاستخدام منطقتك الرئيسية.
rotate-key = تجديد المفتاح
    .title = تجديد مفتاح { $profile }
    .how = ينشئ Selfdesk مفتاحًا جديدًا وينتظر حتى يعمل. ثم يحوّل ملف التعريف هذا إليه ويحذف المفتاح القديم. ستتوقف نسخ المفتاح القديم على أجهزة الكمبيوتر الأخرى عن العمل.
plan-deletes-keys = سيُحذف من حسابك: { $names }
plan-deletes-no-key = المفتاح القديم لملف التعريف ليس في حسابك، فلا شيء يُحذف.
plan-deletes-files = سيُحذف من هذا الكمبيوتر: { $names }
plan-also-switches = المفتاح القديم مشترك مع { $names }، وسيُنقل ذلك إلى المفتاح الجديد أيضًا.
plan-corrects-region = كتب إصدار سابق من Selfdesk منطقة غير موجودة. ستُصحَّح إلى { $names }.
plan-keeps-key-for = سيبقى المفتاح القديم في حسابك لأن Selfdesk لا يستطيع إعطاء الجديد إلى { $names }.
plan-stops = تبقى ملفات التعريف هذه على المفتاح القديم، فلن تعمل بعد ذلك: { $names }
key-used-by = حذف هذا المفتاح يوقف ملفات التعريف هذه: { $names }
key-passphrase = عبارة مرور المفتاح القديم
    .hint = يأخذ المفتاح الجديد العبارة نفسها. لا يحفظها Selfdesk.
    .drop = إنشاء المفتاح الجديد من دون عبارة مرور
free-key = المفتاح المراد حذفه أولًا
    .why = كل الخانات مشغولة. سيتوقف كل ما يستخدم المفتاح الذي تختاره.
    .choose = اختر مفتاحًا
    .action = حذف المفتاح والمتابعة
key-step-making = جارٍ إنشاء مفتاح جديد
key-step-uploading = جارٍ إضافته إلى حسابك
key-step-writing-profile = جارٍ كتابة ملف التعريف
key-step-waiting = بانتظار قبول Oracle للمفتاح
key-step-deleting-old = جارٍ حذف المفتاح القديم
key-works = المفتاح الجديد لملف التعريف { $profile } يعمل.
region-untested = قبلت Oracle طلبًا موقَّعًا بملف التعريف. هذا لا يختبر منطقته { $region }.
also-switched = أُعطي المفتاح الجديد أيضًا إلى { $names }.
keys-deleted = حُذف من حسابك: { $names }.
passphrase-kept = للمفتاح الجديد عبارة المرور السابقة نفسها.
key-not-ready = كُتب ملف التعريف { $profile }، لكن Oracle لم تقبل مفتاحه بعد. قد يستغرق ذلك بضع دقائق، فتحقق لاحقًا.
key-rotation-paused = لم تقبل Oracle المفتاح الجديد بعد، لذلك ما زال { $profile } يستخدم القديم. أعد التجديد لاحقًا للإكمال.
old-key-kept = ما زال المفتاح القديم في حسابك لأنه مستخدَم في { $names }. جدّد مفتاح ذلك أيضًا، أو احذف المفتاح.
label-fingerprint = البصمة
label-key-file = ملف المفتاح
label-config-file = تكوين OCI

oci-fault-byte-order-mark = يبدأ الملف بعلامة ترتيب البايتات (BOM)، لذلك لا يعمل أي ملف تعريف. احفظه بترميز UTF-8 دون هذه العلامة.
oci-fault-repeated-section = يظهر ملف التعريف { $subject } مرتين، لذلك لا يعمل أي ملف تعريف. أزل أحدهما أو أعد تسميته.
oci-fault-repeated-setting = يكرّر السطر { $subject } أحد الإعدادات، لذلك لا يعمل أي ملف تعريف. أزل أحد السطرين.
oci-fault-unreadable-line = السطر { $subject } ليس إعدادًا لملف تعريف، لذلك لا يعمل أي ملف تعريف. صحّحه أو أزله.
oci-fault-loose-permissions = يستطيع أشخاص آخرون على هذا الكمبيوتر الوصول إلى { $subject }. يصحّح ذلك الأمر «oci setup repair-file-permissions».
oci-fault-missing-setting = لا يتضمن ملف التعريف سطر { $subject }.
oci-fault-stray-characters = تتضمن قيمة سطر { $subject } علامات اقتباس أو مسافة أو تعليقًا. أزلها.
oci-fault-indented-line = سطر تحت سطر { $subject } له مسافة بادئة، فيصير جزءًا من تلك القيمة. أزل المسافة البادئة.
oci-fault-wrong-tenancy = سطر tenancy خاطئ. يجب أن يكون { $subject }
oci-fault-missing-key-file = ملف المفتاح { $subject } مفقود أو تتعذّر قراءته.
oci-fault-ssh-key = الملف { $subject } مفتاح SSH. تحتاج Oracle إلى مفتاح RSA بتنسيق PEM.
oci-fault-not-a-private-key = الملف { $subject } ليس مفتاح RSA خاصًا. قد يكون الجزء العام من المفتاح.
oci-fault-wrong-fingerprint = سطر fingerprint لا يطابق ملف المفتاح. يجب أن يكون { $subject }
oci-fault-key-not-registered = لا يتضمن حسابك المفتاح { $subject }. إما أنه حُذف أو لم يُضَف أصلًا.
oci-fault-not-utf8 = السطر { $subject } ليس بترميز UTF-8، لذا لا يعمل أي ملف تعريف. احفظ الملف بترميز UTF-8.
oci-fault-wrong-region = { $subject } ليست منطقة يمكن لحساب مؤسستك استخدامها. يحتاج سطر region إلى اسم مثل eu-frankfurt-1.
oci-fault-blocking-setting = سطر { $subject }، في ملف التعريف هذا أو الموروث من DEFAULT، يمنع SDK الخاص بـ Oracle من استخدام المفتاح. صحّحه أو أزله أو انقله إلى ملف التعريف الذي يحتاجه.
oci-fault-no-passphrase = للملف { $subject } عبارة مرور، وليس في ملف التعريف سطر pass_phrase، لذا لم يستطع Selfdesk تجربته. يأخذ الأمر oci العبارة من OCI_CLI_PASSPHRASE أو يطلبها، وتفشل الأدوات الأخرى ما لم تعطها إياها.
oci-fault-wrong-passphrase = سطر pass_phrase لا يفتح { $subject }. صحّح السطر أو أزله.
oci-fault-inherited-passphrase = عبارة المرور التي يرثها ملف التعريف هذا من DEFAULT لا تفتح { $subject }. أضف إليه سطر pass_phrase خاصًا به.
oci-fault-unknown-cipher = لا يستطيع Selfdesk فتح نوع التشفير في { $subject }، لذا لم يجرّب ملف التعريف.
oci-fault-key-refused = رفضت Oracle طلبًا موقَّعًا بملف التعريف هذا. إذا كان المفتاح جديدًا، فتحقق بعد بضع دقائق.
oci-fault-not-tried = تعذّر على Selfdesk تجربة ملف التعريف هذا مع Oracle الآن ({ $subject }). تحقق لاحقًا.
oci-fault-missing-config = لا يوجد ملف { $subject }.
oci-fault-unknown-region = لا يعرف Selfdesk المنطقة { $subject }. ما لم تكن جديدة، فهي مكتوبة خطأ ولن تعمل.
oci-fault-relative-key-file = لا يُعثر على ملف المفتاح { $subject } إلا من مجلد واحد. اكتب مساره الكامل.
oci-fault-java-refuses-line = يرفض SDK الخاص بـ Java هذا الملف بسبب السطر { $subject }. لا يقبل إلا العناوين وأسطر name=value والتعليقات التي تبدأ بـ #.
oci-fault-go-misreads = يخطئ Terraform وSDK الخاص بـ Go في قراءة { $subject }. يحتاجان إلى عناوين بلا مسافة بادئة، وإلى كل إعداد في ملف التعريف نفسه بصيغة name=value من دون = في القيمة.
oci-fault-overridden-by-variable = المتغير { $subject } مضبوط، ويقدّمه الأمر oci على ما في ملف التعريف.
oci-fault-on-deleted-key = ما زال في ملف التعريف { $subject } مفتاح محذوف، لذا لم يعد يعمل. جدّد مفتاحه إن كنت تحتاجه.
oci-fault-key-left-over = ترك عمل منقطع المفتاح { $subject } في حسابك. جدّد مفتاح ملف التعريف هذا للإكمال.
oci-fault-key-in-another-account = يستخدم ملف التعريف { $subject } المفتاح القديم مع حساب آخر، ولا يحذفه Selfdesk هناك. إن كان قد تسرّب، فاستبدله هناك أيضًا.
oci-fault-cli-uses-other-profile = يستخدم الأمر oci لديك ملف التعريف { $subject } وله مفتاح آخر. لتجديده، حدّده باستخدام ‎--profile.
oci-fault-second-key-stays = كان سطر fingerprint القديم وملف المفتاح لمفتاحين مختلفين. يبقى المفتاح { $subject } في حسابك، فاحذفه إن كان قد تسرّب.
oci-fault-stray-key = ترك عمل منقطع المفتاح { $subject } في حسابك، ولا يستخدمه أي ملف تعريف هنا. احذفه ما لم تكن تستخدمه في مكان آخر.

new-auth-token = رمز مصادقة جديد
new-smtp = بيانات اعتماد SMTP جديدة
new-secret-key = مفتاح سري جديد
new-database-password = كلمة مرور جديدة لقاعدة البيانات
    .rules = عادةً 12 حرفًا على الأقل، منها حرف لاتيني كبير وحرف لاتيني صغير ورقم ورمز خاص.
    .done = تمت إضافة كلمة مرور قاعدة البيانات.
credential-purpose = ما الغرض من الاستخدام؟
namespace = مساحة أسماء Object Storage (اختياري)
    .hint = يعرضها الأمر «oci os ns get».
namespace-unknown = ضع مساحة أسمائك في Object Storage مكان <namespace>. يعرضها الأمر «oci os ns get».
host-unknown = لا يعرف Selfdesk جزء المضيف الموضوع بين قوسين زاويين. تعرضه وحدة تحكم Oracle Cloud.
secret-shown-once = انسخ هذه القيمة السرية الآن، إذ لا يمكن عرضها مرة أخرى. أدخلها عندما تطلب منك أداة كلمة مرورك أو مفتاحك السري.
secret-not-sent = أُنشئت بيانات الاعتماد لكن سرّها لم يصل، فلا يمكنك استخدامها. احذفها وحاول مجددًا. إذا تكرر ذلك، فاستخدم وحدة تحكم Oracle Cloud.
replace = استبدال
    .label = استبدال { $name }
    .title = هل تريد استبدال “{ $name }”؟
    .how = يظل “{ $name }” القديم يعمل حتى تؤكد أن الجديد قيد الاستخدام.
    .swap = ضع الجديد في كل مكان يُستخدم فيه “{ $name }” القديم. يظل القديم يعمل حتى تحذفه.
    .in-use = الجديد مستخدَم: احذف القديم
    .done = حُذف “{ $name }” القديم.
    .must-go-first = لديك أقصى ما تسمح به Oracle، لذا يجب حذف القديم أولًا. كل ما يستخدمه يتوقف حتى تعطيه الجديد.
    .delete-first = حذف ومتابعة
usage-docker = Docker
usage-git = Git
usage-smtp = البريد الإلكتروني
usage-s3 = أدوات S3
label-user-name = اسم المستخدم
label-access-key = مفتاح الوصول
label-host = المضيف
label-command = الأمر
