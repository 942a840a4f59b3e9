### Machine-translated from English.

credentials-lead = المفاتيح وكلمات المرور التي تستخدمها الأدوات والبرامج النصية للوصول إلى Oracle Cloud باسمك.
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
credential-expires = انتهاء الصلاحية: { $when }
credential-renamed = تمت إعادة تسمية بيانات الاعتماد.
delete-credential = هل تريد حذف «{ $name }»؟
    .consequence = سيتوقف فورًا كل ما يستخدم بيانات الاعتماد هذه. لا يمكن التراجع عن ذلك.
    .in-use = يستخدم هذا الكمبيوتر بيانات الاعتماد هذه في { $profiles }. سيتوقف ذلك عن العمل فورًا، ولا يمكن التراجع عن الحذف.
    .done = تم حذف «{ $name }».

this-computer = هذا الكمبيوتر
no-own-profile = لا يتضمن تكوين OCI على هذا الكمبيوتر ملف تعريف لحسابك.
profile-named = ملف التعريف { $profile }
profile-is-right = إعداداته ومفتاحه مطابقة لحسابك.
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
    .shared = المفتاح القديم مستخدَم أيضًا في { $profiles }. لن يُحذف ما دام ملف تعريف آخر هنا يحتاج إليه.
free-key = المفتاح المراد حذفه أولًا
    .why = كل الخانات مشغولة. سيتوقف كل ما يستخدم المفتاح الذي تختاره.
    .choose = اختر مفتاحًا
    .action = حذف المفتاح والمتابعة
key-step-making = جارٍ إنشاء مفتاح جديد
key-step-uploading = جارٍ إضافته إلى حسابك
key-step-writing-profile = جارٍ كتابة ملف التعريف
key-step-waiting = بانتظار قبول Oracle للمفتاح
key-step-deleting-old = جارٍ حذف المفتاح القديم
stop-waiting = إيقاف الانتظار
    .why = قد تستغرق Oracle بضع دقائق لقبول مفتاح جديد. لن تخسر شيئًا إذا أوقفت الانتظار.
key-works = يعمل ملف التعريف { $profile } بمفتاحه الجديد.
key-not-ready = تم إعداد ملف التعريف { $profile }، لكن Oracle لم تقبل مفتاحه بعد. يُفترض أن يعمل خلال بضع دقائق.
key-rotation-paused = لم تقبل Oracle المفتاح الجديد بعد، لذلك ما زال { $profile } يستخدم القديم. أعد التجديد لاحقًا للإكمال.
key-unfinished = لم يكتمل إعداد مفتاح جديد. جدّد المفتاح لإكماله.
old-key-kept = لم يُحذف المفتاح القديم لأنه ما زال مستخدَمًا في { $profiles }.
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
oci-fault-wrong-tenancy = سطر tenancy خاطئ. يجب أن يكون { $subject }
oci-fault-missing-key-file = ملف المفتاح { $subject } مفقود أو تتعذّر قراءته.
oci-fault-ssh-key = الملف { $subject } مفتاح SSH. تحتاج Oracle إلى مفتاح RSA بتنسيق PEM.
oci-fault-not-a-private-key = الملف { $subject } ليس مفتاح RSA خاصًا. قد يكون الجزء العام من المفتاح.
oci-fault-wrong-fingerprint = سطر fingerprint لا يطابق ملف المفتاح. يجب أن يكون { $subject }
oci-fault-key-not-registered = لا يتضمن حسابك المفتاح { $subject }. إما أنه حُذف أو لم يُضَف أصلًا.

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
secret-shown-once = انسخ هذه القيمة السرية الآن، إذ لا يمكن عرضها مرة أخرى. أدخلها عندما تطلب منك أداة كلمة مرورك أو مفتاحك السري.
secret-not-sent = تم إنشاء بيانات الاعتماد، لكن Oracle لم ترسل قيمتها السرية، لذلك لا يمكنك استخدامها. احذفها وأنشئ غيرها في وحدة تحكم Oracle Cloud.
usage-docker = Docker
usage-git = Git
usage-smtp = البريد الإلكتروني
usage-s3 = أدوات S3
label-user-name = اسم المستخدم
label-access-key = مفتاح الوصول
label-host = المضيف
label-command = الأمر
